#pragma once

#include "sandbox/object_store.h"

// The arithmetic of prices, periods and discounts, all in integers.
namespace billhook::sandbox {

/// `amount` × `part` ÷ `whole`, with halves rounded away from zero.
qint64 shareOf(qint64 amount, qint64 part, qint64 whole);
/// Returns the value times 10^12. Empty unless the text is a decimal such as `0.5`.
std::optional<__int128> parseDecimal(const QString& text);

bool isMetered(const Resource& price);
qint64 amountFor(const Resource& price, qint64 quantity);
/// What a coupon takes off an amount.
qint64 discountOn(qint64 amount, const Resource& coupon);

qint64 addInterval(qint64 from, const QString& interval, qint64 count);
/// The first end of a period after `after`. Counting from the anchor keeps the 31st from drifting.
qint64 periodEndAfter(qint64 anchor, const Resource& price, qint64 after);
bool haveSameInterval(const Resource& price, const Resource& other);

/// The sum of a customer's meter events from `start` up to `end`.
qint64 usageOf(const ObjectStore& store, const QString& meterId, const QString& customerId, qint64 start,
               qint64 end);

} // namespace billhook::sandbox
