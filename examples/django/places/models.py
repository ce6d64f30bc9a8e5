from django.conf import settings
from django.core.validators import FileExtensionValidator
from django.db import models
from django.urls import reverse


class Place(models.Model):
    name = models.CharField(max_length=60, unique=True)
    description = models.TextField(max_length=400)
    # An ImageField would check the file's content too, but needs Pillow.
    photo = models.FileField(validators=[FileExtensionValidator(["jpg", "jpeg", "png", "webp"])])
    credit = models.CharField("photo credit", max_length=100)
    added_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self):
        return self.name

    def get_absolute_url(self):
        return reverse("place", args=[self.pk])
