#pragma once

#include "billing/objects.h"

#include <QStringList>

namespace billhook {

/// Where two versions of an object differ in what matters to access or money, each with both values.
/// It compares what the readers made of them, so the API's shape has no say.
QStringList differencesBetween(const Object& mirrored, const Object& atStripe);

/// Whether Stripe sends any event for an object in this state. If not, lacking it is no fault.
bool isAnnounced(const Record& record);

} // namespace billhook
