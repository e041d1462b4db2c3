#include "fixes/actions/subscription_draft.h"

#include "billing/words/words.h"
#include "fixes/actions/unpaid.h"
#include "stripe/readers.h"

namespace billhook {
namespace {

constexpr qsizetype mostLinesShown = 6;

/// The time in which every item's period runs. It is shorter than the plan's if an add-on renews more often.
Period sharedPeriod(const Subscription& subscription)
{
    Period shared;
    for (const SubscriptionItem& item : subscription.items)
        shared = {std::max(shared.start, item.period.start), earliest(shared.end, item.period.end)};
    return shared;
}

QString intervalText(const Price& price)
{
    const int n = static_cast<int>(std::clamp<qint64>(price.intervalCount, 1, 9999));
    if (price.interval == u"day")
        return Text::tr("billed every %n day(s)", nullptr, n);
    if (price.interval == u"week")
        return Text::tr("billed every %n week(s)", nullptr, n);
    return price.interval == u"month" ? Text::tr("billed every %n month(s)", nullptr, n)
                                      : Text::tr("billed every %n year(s)", nullptr, n);
}

/// A price with tiers, or with fractions of a cent, has no one amount to show.
QString termsText(const Price& price, const QString& currency)
{
    if (price.metered)
        return Text::tr("metered");
    bool isWhole = price.unitAmount.has_value();
    const bool isOwn = currency.isEmpty() || currency == price.currency;
    const Money unit = isOwn ? Money{price.unitAmount.value_or(0), price.currency}
                             : Money{price.pricing.value(currency).unit.toLongLong(&isWhole), currency};
    if (!isWhole)
        return price.interval.isEmpty() ? QString() : intervalText(price);
    const QString rate = rateText(unit, price.interval, price.intervalCount);
    return price.divideBy > 1 ? Text::tr("%1 for every %2").arg(rate).arg(price.divideBy) : rate;
}

/// Otherwise Stripe has previewed the next renewal, which carries its own date.
bool isBilledAtOnce(const stripe::Request& change, const Invoice& invoice, const SubscriptionState& held)
{
    if (change.params.contains(u"billing_cycle_anchor") || change.params.contains(u"invoicing_behavior"))
        return true;
    // A change with nothing to prorate makes no invoice of its own.
    return change.params.contains(u"proration_date") && invoice.created < sharedPeriod(held.subscription).end;
}

void explainBill(Draft& draft, const Invoice& invoice)
{
    QStringList& notes = draft.effect.notes;
    if (invoice.lines.size() > 1 || invoice.total < 0) {
        for (const InvoiceLine& line : invoice.lines.mid(0, mostLinesShown))
            notes << line.description + ": " + moneyText(invoice.money(line.amount));
    }
    if (invoice.discount > 0)
        notes << Text::tr("Discount: %1").arg(moneyText(invoice.money(-invoice.discount)));
    if (invoice.tax != 0)
        notes << Text::tr("Tax: %1").arg(moneyText(invoice.money(invoice.tax)));
    if (invoice.total > invoice.amountDue)
        notes << Text::tr("From the customer's balance: %1")
                     .arg(moneyText(invoice.money(invoice.amountDue - invoice.total)));
    if (stripe::isPaidByInvoice(draft.subjectJson))
        notes << Text::tr("This customer is sent an invoice, and no card is charged.");
}

} // namespace

QString obstacleToChange(const Subject& subject)
{
    const QString& status = subject.held->subscription.status;
    if (status == u"paused")
        return Text::tr("The subscription is paused. Resume it first.");
    if (status == u"incomplete")
        return Text::tr("Its first payment has not gone through.");
    return subject.held->planItem ? QString() : Text::tr("The subscription has no items.");
}

Instant timeOfSubscription(Draft& draft)
{
    const QString clockId = draft.subjectJson.value(u"test_clock").toString();
    if (clockId.isEmpty())
        return draft.at;
    const stripe::Reply clock =
        draft.context.stripe().call({"test_helpers/test_clocks/" + stripe::segment(clockId)});
    return fromUnix(clock.json[u"frozen_time"].toInteger());
}

QString priceName(const Price& price, const Catalog& catalog)
{
    const App* app = findApp(catalog.apps, catalog.appIdOf(price));
    if (const Plan* plan = app ? app->planWithPrice(price.id) : nullptr)
        return plan->name;
    const Product* product = catalog.productOf(price);
    return product ? cleanProductName(product->name) : price.id;
}

QString itemText(const Price& price, std::optional<qint64> quantity, const Catalog& catalog,
                 const QString& currency)
{
    const App* app = findApp(catalog.apps, catalog.appIdOf(price));
    QStringList parts{priceName(price, catalog), termsText(catalog.current(price), currency)};
    if (const Price& current = catalog.current(price);
        quantity > 1 && current.unitAmount && !current.metered && current.divideBy == 1)
        parts.last() = Text::tr("%1 each").arg(parts.last());
    parts.removeAll(QString());
    if (quantity > 1 && !price.metered && !parts.isEmpty())
        parts.first().prepend(QString::number(*quantity) + " × ");
    if (catalog.isFounderPrice(price, app))
        parts << Text::tr("founder rate");
    return parts.join(", ");
}

QString comingText(const stripe::ComingChange& coming, const Catalog& catalog, const QString& currency)
{
    if (coming.isPause)
        return coming.resumesAt ? Text::tr("A pause until %1").arg(dayText(*coming.resumesAt))
                                : Text::tr("A pause");
    QStringList names;
    for (const QString& id : coming.priceIds) {
        const Price price = catalog.prices.value(id);
        names << (price.id.isEmpty() ? id : itemText(price, {}, catalog, currency));
    }
    return names.isEmpty() ? Text::tr("Ends on %1").arg(dayText(coming.at))
                           : Text::tr("%1, from %2").arg(names.join("; "), dayText(coming.at));
}

std::optional<stripe::ComingChange> leaveSchedule(Draft& draft, IfScheduled choice)
{
    const QString id = draft.subject.held->subscription.scheduleId;
    if (id.isEmpty())
        return std::nullopt;
    auto coming = stripe::comingChangeIn(draft.reread({id, Kind::Schedule}));
    const QString text =
        coming ? comingText(*coming, store::wholeCatalog(draft.db()), draft.subject.currency()) : QString();
    if (coming && choice == IfScheduled::Refuse)
        throw Error(
            Text::tr("A change is scheduled (%1), and would undo this one. Drop the scheduled change first.")
                .arg(text));
    if (coming)
        draft.show(Text::tr("Scheduled"), text, Text::tr("Dropped"));
    draft.send(stripe::releaseSchedule(id), statusOf(Kind::Schedule, id, "released"));
    return coming;
}

void showBill(Draft& draft, const stripe::Request& change, MaybeInstant billedAt)
{
    QJsonObject json;
    try {
        json = draft.context.stripe().call(stripe::previewOf(change)).json;
    } catch (const stripe::RequestError& error) {
        if (error.code != u"invoice_upcoming_none")
            throw;
        draft.effect.notes << Text::tr("No further invoice is due.");
        return;
    }
    const auto invoice = std::get<Invoice>(stripe::readObject(Kind::Invoice, Fields(json)));
    const MaybeInstant at =
        billedAt || isBilledAtOnce(change, invoice, *draft.subject.held) ? billedAt : invoice.created;
    draft.effect.amounts << (invoice.total < 0
                                 ? Amount{Amount::Way::Credited, invoice.money(-invoice.total), at}
                                 : Amount{Amount::Way::Charged, invoice.money(invoice.amountDue), at});
    explainBill(draft, invoice);
    const QList<SubscriptionItem>& items = std::as_const(draft.subject).held->subscription.items;
    if (at && std::ranges::any_of(items, [](const SubscriptionItem& item) { return item.price.metered; }))
        draft.effect.notes << Text::tr("Usage from now until then comes on top.");
}

void proposeChange(Draft& draft, const stripe::Request& change)
{
    showBill(draft, change);
    draft.send(change, markOn(Kind::Subscription, draft.subject.id));
}

void proposeItems(Draft& draft, const QJsonArray& items, bool restartsPeriod)
{
    const SubscriptionState& held = *draft.subject.held;
    if (held.subscription.status == u"trialing")
        return proposeChange(draft, stripe::changeItems(draft.subject.id, items, {}));

    const Period period = sharedPeriod(held.subscription);
    const Instant time = timeOfSubscription(draft);
    const Instant from = std::clamp(time, period.start.value_or(time),
                                    std::max(period.end.value_or(time), period.start.value_or(time)));
    proposeChange(draft,
                  stripe::changeItems(draft.subject.id, items, stripe::Proration{from, restartsPeriod}));
    if (restartsPeriod) {
        draft.amountsDrift = true;
        draft.effect.notes
            << Text::tr("A new billing period begins now.")
            << Text::tr("The credit counts from the second of the change, so it can be a little less.");
    }
    noteUnpaidPeriod(draft);
}

} // namespace billhook
