#pragma once

#include "base/json_fields.h"
#include "billing/objects.h"

namespace billhook::stripe {

/// The kind that Stripe calls by this name in `object`, if it is mirrored.
std::optional<Kind> kindOfObject(const QString& name);

/// The kind that events of this type carry, if it is mirrored.
std::optional<Kind> kindOfEvent(const QString& type);

/// Reads an object in any API version: the current path first, the older one as a fallback.
/// Throws an Error that names the field which cannot be read.
Object readObject(Kind kind, const Fields& fields);

} // namespace billhook::stripe
