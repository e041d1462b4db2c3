#pragma once

#include "sandbox/object_store.h"

// What prices cost, and how long their periods are.
namespace billhook::sandbox {

bool isMetered(const Resource& price);
/// The price with the amounts that it has in this currency. Empty if it has none.
Resource priceIn(Resource price, const QString& currency);
/// By the unit, the package or the tiers.
qint64 amountFor(const Resource& price, qint64 quantity);

qint64 addInterval(qint64 from, const QString& interval, qint64 count);

struct Period {
    qint64 start = 0;
    qint64 end = 0;
};

/// The price's period that `time` falls in. Counting from the anchor keeps the 31st from drifting.
Period periodAround(qint64 time, qint64 anchor, const Resource& price);
bool haveSameInterval(const Resource& price, const Resource& other);
/// Whether the longer interval is a multiple of the shorter, so that they can share a subscription.
bool intervalsAlign(const Resource& price, const Resource& other);

/// What a customer used in the period. `meterId` is a meter's, or the id of an item that has usage records.
qint64 usageOf(const ObjectStore& store, const QString& meterId, const QString& customerId,
               const Period& period, const QString& formula);

} // namespace billhook::sandbox
