from django.conf import settings
from django.core.validators import FileExtensionValidator
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True
    dependencies = [migrations.swappable_dependency(settings.AUTH_USER_MODEL)]
    operations = [
        migrations.CreateModel(
            name="Place",
            fields=[
                ("id", models.BigAutoField("ID", auto_created=True, primary_key=True, serialize=False)),
                ("name", models.CharField(max_length=60, unique=True)),
                ("description", models.TextField(max_length=400)),
                ("photo", models.FileField(validators=[FileExtensionValidator(["jpg", "jpeg", "png", "webp"])])),
                ("credit", models.CharField("photo credit", max_length=100)),
                ("added_by", models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True)),
            ],
            options={"ordering": ["-pk"]},
        ),
    ]
