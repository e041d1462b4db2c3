#pragma once

#include "billing/sales/price_lookup.h"
#include "mirror/import.h"
#include "queries/findings.h"
#include "queries/object_details.h"

// The JSON that scripts rely on. Keys may be added, but never renamed or removed.
#include <QJsonArray>

namespace billhook {

QJsonObject toJson(const store::AnyRow& row);
QJsonObject toJson(const AccessReport& report);
QJsonObject toJson(const PriceQuote& quote);
QJsonObject toJson(const Finding& finding);
QJsonObject toJson(const AuditEntry& entry);

QJsonObject toJson(const DeliveryAttempt& attempt);
QJsonObject toJson(const Reconciliation& reconciliation);
QJsonObject toJson(const ImportReport& report);
QJsonObject toJson(const ObjectDetails& details);

template <class T>
QJsonArray toJsonArray(const QList<T>& list)
{
    QJsonArray array;
    for (const T& element : list)
        array << toJson(element);
    return array;
}

} // namespace billhook
