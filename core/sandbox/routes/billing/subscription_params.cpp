#include "sandbox/routes/billing/subscription_params.h"

#include "sandbox/arithmetic.h"
#include "sandbox/billing/discounts.h"
#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/payments/method_params.h"

namespace billhook::sandbox {
namespace {

qint64 trialEndIn(const ObjectStore& store, const Params& param)
{
    return param.text() == u"now" ? store.now()
                                  : param.requiredInteger(store.now() + 1, store.now() + 731 * day);
}

void readTrialSettings(const Params& params, Resource& subscription)
{
    if (const Params missing = params["trial_settings"]["end_behavior"]["missing_payment_method"];
        missing.isGiven())
        subscription.setIn(
            "trial_settings", "end_behavior",
            QJsonObject{{"missing_payment_method", missing.choice({"create_invoice", "pause", "cancel"})}});
}

QJsonValue cancellationTime(const ObjectStore& store, const Resource& subscription, const Params& at)
{
    if (at.text() == u"min_period_end")
        return sharedPeriodOf(subscription).end;
    if (at.text() == u"max_period_end")
        return lastPeriodEndOf(subscription);
    return at.text().isEmpty() ? QJsonValue() : at.requiredInteger(store.now() + 1);
}

void readCancellation(const ObjectStore& store, Resource& subscription, const Params& params)
{
    const Params at = params["cancel_at"];
    const std::optional<bool> atPeriodEnd = params["cancel_at_period_end"].flag();
    if (!at.isGiven() && !atPeriodEnd)
        return;
    if (at.isGiven() && atPeriodEnd)
        at.refuse("cannot be used together with cancel_at_period_end");
    if (subscription.has("schedule"))
        throw ApiError("The subscription is managed by the schedule " + subscription.text("schedule")
                       + ". Release it before changing the cancellation.");
    if (atPeriodEnd == false && !subscription.flag("cancel_at_period_end"))
        return;

    // With mixed intervals, the period's end is that of the earliest item.
    const QJsonValue time =
        atPeriodEnd == true ? sharedPeriodOf(subscription).end : cancellationTime(store, subscription, at);
    subscription.set({{"cancel_at", time},
                      {"cancel_at_period_end", atPeriodEnd == true ? true : QJsonValue()},
                      {"canceled_at", time.isNull() ? time : store.now()},
                      {"_cancels_without_credit", params["proration_behavior"].text() == u"none"}});
    subscription.setIn("cancellation_details", "reason", time.isNull() ? time : "cancellation_requested");
}

void readPauseOfCollection(const ObjectStore& store, const Params& pause, Resource& subscription)
{
    if (pause.isCleared()) {
        subscription.unset({"pause_collection"});
    } else if (pause.isGiven()) {
        pause["behavior"].required();
        const auto resumes = pause["resumes_at"].integer(store.now() + 1);
        subscription.set("pause_collection",
                         QJsonObject{{"behavior", pause["behavior"].choice(
                                                      {"keep_as_draft", "mark_uncollectible", "void"})},
                                     {"resumes_at", resumes ? *resumes : QJsonValue()}});
    }
}

/// A subscription with one item also takes that item's `plan` and `quantity` as its own.
void readSoleItem(const Call& call, const Params& params, Resources& items)
{
    Form item;
    for (const char* key : {"plan", "quantity"}) {
        if (!params[key].isGiven())
            continue;
        params[key].refuseWith(params["items"]);
        if (items.size() > 1)
            params[key].refuse("cannot be used on a subscription with several items");
        item[key] = params[key].text();
    }
    if (!item.isEmpty())
        readItem(call, Params(item), items.value(0).id(), items);
}

void readSettings(const Call& call, Resource& subscription, const Params& params)
{
    ObjectStore& store = call.store;
    Resources items = subscription.children("items");
    readSoleItem(call, params, items);
    for (const Params& item : params["items"].list())
        readItem(call, item, item["id"].text(), items);
    setItems(store, subscription, items);
    keepParams(params, subscription);
    readDiscounts(store, params["discounts"], subscription);
    readTaxRates(call, params["default_tax_rates"], subscription, "default_tax_rates");
    readAutomaticTax(params, subscription);
    for (const char* key : {"default_payment_method", "default_source"})
        readSavedMethod(store, subscription.customerId(), params[key], subscription, key);
    if (params["default_payment_method"].isGiven())
        subscription.unset({"_follows_customer"});
    readCollectionMethod(params, params["days_until_due"], subscription, "days_until_due");
    for (const Params& extra : params["add_invoice_items"].list()) {
        Billable what = readBillable(call, extra, subscription.text("currency"));
        what.subscriptionId = subscription.id();
        store.put(newInvoiceItem(store, subscription.customerId(), what), "invoiceitem.created");
    }
}

qint64 amountWithoutPrice(const Params& params, qint64 quantity)
{
    const Params unit = params["unit_amount_decimal"];
    params["amount"].refuseWith(unit);
    params["amount"].refuseWith(params["quantity"]);
    if (!unit.isGiven())
        return params["amount"].requiredInteger(-99'999'999'999);
    const bool isCredit = unit.text().startsWith('-');
    const std::optional<Decimal> each = parseDecimal(unit.text().mid(isCredit ? 1 : 0));
    if (!each)
        unit.refuse("must be a decimal with at most 12 places");
    return rounded(*each * (isCredit ? -quantity : quantity), decimalUnit);
}

} // namespace

void readBillingMode(const Call& call, const Params& params, Resource& into)
{
    const Params type = params["billing_mode"]["type"];
    const bool isClassicMode = type.isGiven() ? type.choice({"flexible", "classic"}) == u"classic"
                                              : call.version.isBefore(breaking::clover);
    into.set("billing_mode", isClassicMode ? QJsonObject{{"type", "classic"}} : QJsonValue());
    params["billing_mode"]["flexible"]["proration_discounts"].supported({"included"});
}

void readCollectionMethod(const Params& params, const Params& days, Resource& into, const char* daysKey)
{
    if (const Params method = params["collection_method"]; method.isGiven())
        into.set("collection_method", method.choice({"charge_automatically", "send_invoice"}));
    if (into["collection_method"] != "send_invoice") {
        if (days.integer())
            days.refuse("can only be set when collection_method is send_invoice");
        into.unset({daysKey});
    } else if (days.isGiven() || (!into.has(daysKey) && !into.has("due_date"))) {
        into.set(daysKey, days.requiredInteger(0, 730));
    }
}

void readStart(const Call& call, const Params& params, Resource& subscription)
{
    const qint64 now = call.store.now();
    const Resource price = priceOf(call.store, subscription.children("items").first());
    params["trial_end"].refuseWith(params["trial_period_days"]);
    const qint64 plansDays = params["trial_from_plan"].flag().value_or(false)
                                 ? price.child("recurring").number("trial_period_days")
                                 : 0;
    const qint64 end = params["trial_end"].isGiven()
                           ? trialEndIn(call.store, params["trial_end"])
                           : now + params["trial_period_days"].integer(0, 730).value_or(plansDays) * day;
    if (end > now)
        subscription.set("trial_end", end);
    readTrialSettings(params, subscription);

    // A preview has the anchor under `timestamp`, or under `type` if it was sent in an older spelling.
    Params anchor = params["billing_cycle_anchor"];
    for (const char* key : {"timestamp", "type"})
        anchor = anchor[key].isGiven() ? anchor[key] : anchor;
    params["billing_cycle_anchor"].markRead();
    if (anchor.isGiven() && anchor.text() != u"now")
        subscription.set("billing_cycle_anchor",
                         anchor.requiredInteger(end, periodAround(end, end, price).end));
    subscription.set("_skips_short_period", params["proration_behavior"].text() == u"none");
}

void readDiscounts(ObjectStore& store, const Params& discounts, Resource& subscription)
{
    if (!discounts.isGiven())
        return;
    const Resources sources = readDiscountSources(discounts);
    qint64 subtotal = 0;
    for (const Resource& item : subscription.children("items"))
        subtotal += billableOf(store, subscription, item).amount;
    for (const Resource& source : sources)
        requireMinimum(store.find(source.text("promotion_code")), subtotal, subscription.text("currency"),
                       discounts.name());
    setDiscounts(store, subscription, sources, discounts.name());
}

void readItem(const Call& call, const Params& given, const QString& itemId, Resources& items)
{
    const auto quantity = given["quantity"].integer(0, 999'999);
    const auto old = std::ranges::find(items, itemId, &Resource::id);
    if (!itemId.isEmpty() && old == items.end())
        throw ApiError("No such subscription item on this subscription: '" + itemId + "'", given["id"].name(),
                       "resource_missing");
    if (given["deleted"].flag().value_or(false) && old != items.end()) {
        given.markRead();
        items.erase(old);
        return;
    }
    // As at Stripe: with no id it is one more item, and a new price starts again from a quantity of 1.
    const bool keepsPrice =
        old != items.end()
        && (!namesPrice(given) || given["price"].text(given["plan"].text()) == old->text("price"));
    const Resource price = keepsPrice ? priceOf(call.store, *old) : readItemPrice(call, given);
    Resource item = newItem(call.store, price, quantity, given.name());
    if (old != items.end())
        item = Resource(*old).set(
            {{"price", price.id()},
             {"quantity", keepsPrice && !quantity ? (*old)["quantity"] : item["quantity"]}});
    given.copyMetadata(item);
    readTaxRates(call, given["tax_rates"], item, "tax_rates");
    old == items.end() ? items.append(item) : void(*old = item);
}

Billable readBillable(const Call& call, const Params& params, const QString& currency)
{
    const qint64 quantity = params["quantity"].integer(0, 999'999).value_or(1);
    const bool namesCurrency = params["currency"].isGiven();
    Billable what{.currency = namesCurrency ? params["currency"].currency() : currency, .quantity = quantity};
    if (namesPrice(params)) {
        const Resource price = readItemPrice(call, params);
        if (price.has("recurring"))
            throw ApiError("The price specified is set to `type=recurring` but this field only accepts "
                           "prices with `type=one_time`.",
                           "price");
        if (what.currency.isEmpty())
            what.currency = price.text("currency");
        if (!priceIn(price, what.currency).has("id"))
            throw ApiError("The price has no amount in the currency " + what.currency + '.', "currency");
        what = billableOf(call.store, price, quantity, what.currency);
    } else {
        what.amount = amountWithoutPrice(params, quantity);
        what.currency = what.currency.isEmpty() ? "usd" : what.currency;
    }
    const Params period = params["period"];
    what.period.start = period["start"].integer().value_or(call.store.now());
    what.period.end = period["end"].integer(what.period.start).value_or(what.period.start);
    what.description = params["description"].text(what.description);
    params.copyMetadata(what.fields);
    what.fields.set({{"discountable", params["discountable"].flag().value_or(what.amount >= 0)},
                     {"_tax_behavior", textOrNull(params["tax_behavior"].text())}});
    params["tax_code"].markRead();
    Resource rates;
    readTaxRates(call, params["tax_rates"], rates, "ids");
    what.taxRateIds = rates.texts("ids");
    return what;
}

Resource readNewSubscription(const Call& call, const QString& customerId, const Params& params)
{
    Resource subscription = newSubscription(call.store, customerId);
    if (params["items"].list().isEmpty() && !params["plan"].isGiven())
        params["items"].required();
    if (call.params["currency"].isGiven())
        subscription.set("currency", call.params["currency"].currency());
    readBillingMode(call, params, subscription);
    readSettings(call, subscription, params);
    readStart(call, params, subscription);
    beginFirstPeriod(call.store, subscription);
    readCancellation(call.store, subscription, params);
    return subscription;
}

Resource readChanges(const Call& call, Resource subscription, const Params& params)
{
    readSettings(call, subscription, params);
    readCancellation(call.store, subscription, params);
    readTrialSettings(params, subscription);
    params["trial_from_plan"].supported({"false"});
    if (const Params end = params["trial_end"];
        end.isGiven() && (end.text() != u"now" || subscription.is({"trialing"})))
        subscription.set("trial_end", trialEndIn(call.store, end));
    readPauseOfCollection(call.store, params["pause_collection"], subscription);
    return subscription;
}

ProrationOptions readProration(const Params& params)
{
    ProrationOptions options{
        .proration = params["proration_behavior"].choice({"create_prorations", "always_invoice", "none"}),
        .prorationDate = params["proration_date"].integer(),
        .restartsPeriod = params["billing_cycle_anchor"]["type"].choice({"unchanged", "now"}) == u"now"};
    if (options.prorationDate && options.restartsPeriod)
        throw ApiError("You cannot specify `proration_date` when `billing_cycle_anchor` is `now`.",
                       params["proration_date"].name());
    return options;
}

} // namespace billhook::sandbox
