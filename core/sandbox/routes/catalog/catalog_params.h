#pragma once

#include "sandbox/routes/routes.h"

// Reading the products, prices, discounts and tax rates that other objects' parameters name or describe.
namespace billhook::sandbox {

/// A new object, with the id in `params` if there is one. The result is not stored yet.
Resource withChosenId(ObjectStore& store, const Params& params, const QString& kind, const QString& prefix);
void readActive(const Params& params, Resource& resource);
Resource readNewProduct(ObjectStore& store, const Params& params);

/// Gives `into` an amount both as an integer and as a decimal, from whichever `params` has under that name.
/// Returns whether it had one.
bool readAmount(const Params& params, const QString& name, Resource& into, const QString& field);
QJsonArray readTiers(const Params& tiers);
/// `params` has `interval` and the like. An id in `meter` is needed for a metered price since basil.
void readRecurrence(const Call& call, const Params& params, Resource& price);

/// An inactive price is an error.
Resource priceOnSale(const ObjectStore& store, const Params& param);
/// The price that an item names as `price`, `plan` or `pricing[price]`, or describes as `price_data`.
Resource readItemPrice(const Call& call, const Params& item);
bool namesPrice(const Params& item);

/// Each names a `coupon`, a `promotion_code` or a `discount`.
Resources readDiscountSources(const Params& discounts);
/// Copies the ids of tax rates, if they were sent.
void readTaxRates(const Call& call, const Params& rates, Resource& into, const char* key);
void readAutomaticTax(const Params& params, Resource& into);

} // namespace billhook::sandbox
