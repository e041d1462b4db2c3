#pragma once

#include "billing/objects.h"

namespace billhook {

/// One value as Billhook has it, and as Stripe or the app's table has it.
struct Difference {
    QString what{};
    QString ours{};
    QString theirs{};

    bool operator==(const Difference&) const = default;
};

/// What matters to access, money or reaching a customer, by name. It is what the readers made of an
/// object, so the API's shape has no say.
using Traits = QMap<QString, QString>;

Traits traitsOf(const Object& object);
QList<Difference> differencesBetween(const Traits& ours, const Traits& theirs);

/// Whether Stripe sends any event for an object in this state. If not, lacking it is no fault.
bool isAnnounced(const Record& record);

} // namespace billhook
