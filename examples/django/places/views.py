from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.forms import modelform_factory
from django.shortcuts import get_object_or_404, redirect, render

from .models import Place

NewPlaceForm = modelform_factory(Place, fields=["name", "description", "photo", "credit"])
EditPlaceForm = modelform_factory(Place, fields=["name", "description"])


def index(request):
    return render(request, "places/index.html", {"places": Place.objects.all()})


def search(request):
    query = request.GET.get("q", "").strip()
    places = Place.objects.filter(Q(name__icontains=query) | Q(description__icontains=query))
    return render(request, "places/search.html", {"places": places, "query": query})


def detail(request, pk):
    return render(request, "places/detail.html", {"place": get_object_or_404(Place, pk=pk)})


@login_required
def new(request):
    place = Place(added_by=request.user)
    form = NewPlaceForm(request.POST or None, request.FILES or None, instance=place)
    if form.is_valid():
        form.save()
        messages.success(request, f"{place} was added.")
        return redirect(place)
    return render(request, "places/new.html", {"form": form})


@login_required
def edit(request, pk):
    place = get_object_or_404(Place, pk=pk)
    form = EditPlaceForm(request.POST or None, instance=place)
    if form.is_valid():
        form.save()
        messages.success(request, "Your changes were saved.")
        return redirect(place)
    return render(request, "places/edit.html", {"form": form, "place": place})


@login_required
def delete(request, pk):
    place = get_object_or_404(Place, pk=pk)
    if place.added_by != request.user:
        raise PermissionDenied("You can delete only the places that you added.")
    if request.method == "POST":
        place.delete()
        place.photo.delete(save=False)
        messages.success(request, f"{place} was deleted.")
        return redirect("index")
    return render(request, "places/delete.html", {"place": place})


@login_required
def account(request):
    return render(request, "places/account.html", {"places": request.user.place_set.all()})
