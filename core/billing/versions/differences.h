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

/// An object's values that matter to access, money or contacting a customer, by name. They come from the
/// parsed object, so they do not depend on the API version.
using ComparedFields = QMap<QString, QString>;

ComparedFields comparedFieldsOf(const Object& object);
QList<Difference> differencesBetween(const ComparedFields& ours, const ComparedFields& theirs);

/// Whether Stripe sends any event for an object in this state. If not, the mirror may rightly lack it.
bool isAnnounced(const Record& record);

} // namespace billhook
