from django.conf import settings
from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path
from django.views.static import serve

from . import views

urlpatterns = [
    path("", views.index, name="index"),
    path("search/", views.search, name="search"),
    path("places/new/", views.new, name="new"),
    path("places/<int:pk>/", views.detail, name="place"),
    path("places/<int:pk>/edit/", views.edit, name="edit"),
    path("places/<int:pk>/delete/", views.delete, name="delete"),
    path("account/", views.account, name="account"),
    path("sign-in/", LoginView.as_view(), name="login"),
    path("sign-out/", LogoutView.as_view(), name="logout"),
    path("media/<path:path>", serve, {"document_root": settings.MEDIA_ROOT}),
]
