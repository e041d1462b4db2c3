#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// A rate's percentage is kept in `_millionths` too, as an integer.
constexpr qint64 wholeRate = 1'000'000;

/// From the shipping address, the billing address or the default card's. Empty if none has one.
QString taxCountryOf(const ObjectStore& store, const Resource& customer);
/// A customer's `tax`, which says whether automatic tax would work.
QJsonObject taxStatusOf(const ObjectStore& store, const Resource& customer);
/// Throws Stripe's error if `owner` has automatic tax and its customer no country.
void requireTaxLocation(const ObjectStore& store, const Resource& owner);

/// The taxes on an amount, in the form of a line's `taxes`.
Resources taxesOn(const ObjectStore& store, qint64 amount, const QStringList& rateIds,
                  const Resource& customer);
/// Gives each line its `taxes`, on its amount after discounts, and `_net`, which is that amount without tax.
void taxLines(ObjectStore& store, const Resource& invoice, Resources& lines);
/// The lines' taxes, added up by rate.
Resources totalTaxes(const Resources& lines);
/// The part of an amount that the inclusive ones among these taxes take.
qint64 includedTax(const Resources& taxes);

} // namespace billhook::sandbox
