from django import template

register = template.Library()


@register.filter
def with_aria(field):
    """Draws a form field, and marks it if it has errors. Django does this itself from 5.2 on."""
    attrs = {"aria-invalid": "true", "aria-describedby": f"{field.auto_id}_error"}
    return field.as_widget(attrs=attrs if field.errors else None)
