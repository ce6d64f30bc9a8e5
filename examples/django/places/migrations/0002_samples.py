"""Adds a user and six places to a new database."""
from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.core.files import File
from django.db import migrations

PHOTOS = settings.BASE_DIR.parent / "common/public/photos"
AITZOL = "Aitzol Berasategi, CC\xa0BY\xa04.0"
TREVOR = "Trevor “Freespace”, CC\xa0BY\xa04.0"
CLEMENS = "Clemens Engelhardt, CC0\xa01.0"
PLACES = [
    ("Summit sunset", "The sun sets over range after range of hills.", "summit-sunset.jpg", AITZOL),
    ("Aitzgorri", "A grey ridge stands above orange larches and a green field.", "aitzgorri.jpg", AITZOL),
    ("Brushes", "Each brush keeps the colour of the last thing that it painted.", "brushes.jpg", TREVOR),
    ("Dandelions", "The low sun lights a field of seed heads from behind.", "dandelions.jpg", CLEMENS),
    ("Half a fig", "Half a fig lies in a red bowl, in hard noon light.", "fig.jpg", TREVOR),
    ("Picos de Europa", "A dirt path crosses a meadow towards limestone peaks.", "picos-de-europa.jpg", AITZOL),
]


def add_samples(apps, schema_editor):
    apps.get_model("auth", "User").objects.create(username="demo", password=make_password("demo"))
    for name, description, file_name, credit in PLACES:
        with open(PHOTOS / file_name, "rb") as photo:
            apps.get_model("places", "Place").objects.create(
                name=name, description=description, photo=File(photo, file_name), credit=credit
            )


class Migration(migrations.Migration):
    dependencies = [("places", "0001_initial"), ("auth", "0012_alter_user_first_name_max_length")]
    operations = [migrations.RunPython(add_samples)]
