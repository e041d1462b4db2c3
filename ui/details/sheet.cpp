#include "ui/details/sheet.h"

#include "billing/words/words.h"

namespace billhook::ui {
namespace {

QString ageText(Instant at, Instant now)
{
    using namespace std::chrono;
    const seconds age = now - at;
    if (age < seconds(0) || age >= days(7))
        return dayText(at);
    if (age >= days(1))
        return Text::tr("%n day(s) ago", nullptr, static_cast<int>(age / days(1)));
    if (age >= hours(1))
        return Text::tr("%n hour(s) ago", nullptr, static_cast<int>(age / hours(1)));
    return age >= minutes(1) ? Text::tr("%n minute(s) ago", nullptr, static_cast<int>(age / minutes(1)))
                             : Text::tr("just now");
}

QList<Fact> particularsOf(const Object& object)
{
    if (const auto* product = std::get_if<Product>(&object))
        return {{Text::tr("Name"), product->name},
                {Text::tr("Tier"), product->tier},
                {Text::tr("On sale"), product->active ? Text::tr("Yes") : Text::tr("No")}};
    if (const auto* price = std::get_if<Price>(&object)) {
        return {{Text::tr("Amount"), rateText(*price)},
                {Text::tr("On sale"), price->active ? Text::tr("Yes") : Text::tr("No")}};
    }
    if (const auto* checkout = std::get_if<Checkout>(&object))
        return {{Text::tr("Payment"), statusText(checkout->paymentStatus)},
                {Text::tr("Plan"), checkout->plan},
                {Text::tr("Pack"), checkout->pack}};
    if (const auto* payment = std::get_if<Payment>(&object)) {
        return {{Text::tr("Amount"), moneyText(payment->amount)},
                {Text::tr("Refunded"), payment->amountRefunded > 0
                                           ? moneyText({payment->amountRefunded, payment->amount.currency})
                                           : QString()}};
    }
    return {};
}

/// For the kinds that have no table of their own.
Sheet objectSheet(const ObjectDetails& details, const Object& object)
{
    const Record& record = recordOf(object);
    return {.title = kindText(record.kind),
            .badge = statusBadge(record.status, record.deleted),
            .facts = particularsOf(object)
                     + QList<Fact>{customerFact(details),
                                   {Text::tr("Belongs to"), record.parentId, record.parentId},
                                   {Text::tr("App"), record.appId},
                                   dayFact(Text::tr("Created"), record.created)},
            .tabs = {timelineTab(details)}};
}

} // namespace

Sheet sheetOf(const ObjectDetails& details)
{
    if (details.event)
        return eventSheet(details, *details.event);
    if (details.refusal)
        return refusalSheet(*details.refusal);
    if (details.action)
        return actionSheet(details, *details.action);
    if (details.isCustomer())
        return customerSheet(details);
    if (!details.subscriptions.isEmpty())
        return subscriptionSheet(details, details.subscriptions.first());
    const Object& object = details.object.value();
    const auto* invoice = std::get_if<Invoice>(&object);
    return invoice ? invoiceSheet(details, *invoice) : objectSheet(details, object);
}

Fact customerFact(const ObjectDetails& details)
{
    return {Text::tr("Customer"), details.customer.text(), details.customer.id};
}

Fact dayFact(const QString& label, MaybeInstant at)
{
    return {label, at ? dayText(*at) : QString()};
}

Tab timelineTab(const ObjectDetails& details)
{
    Tab tab{Text::tr("Timeline"), {}, Text::tr("No event has told of this yet.")};
    for (const TimelineItem& moment : details.timeline.moments)
        tab.items << Item{
            moment.text, moment.detail,   moment.at ? ageText(*moment.at, details.now) : QString(),
            moment.tone, moment.detailId, moment.eventId};
    if (details.timeline.isCut)
        tab.footnote = Text::tr("To see earlier events, search for this id on the Events page.");
    return tab;
}

Tab invoicesTab(const ObjectDetails& details)
{
    Tab tab{Text::tr("Invoices"), {}, Text::tr("No invoices.")};
    for (const Invoice& invoice : details.invoices.mid(0, Timeline::longest)) {
        const Badge status = statusBadge(invoice.status, invoice.deleted);
        tab.items << Item{moneyText(invoice.money(invoice.total)) + " · " + status.text,
                          invoice.number.isEmpty() ? invoice.id : invoice.number,
                          dayFact({}, invoice.created).text, status.tone, invoice.id};
    }
    if (details.invoices.size() > tab.items.size())
        tab.footnote = Text::tr("To see earlier invoices, search for this id on the Invoices page.");
    return tab;
}

QList<Item> sentenceItems(const QStringList& sentences)
{
    QList<Item> items;
    for (const QString& sentence : sentences)
        items << Item{sentence};
    return items;
}

QString planText(const SubscriptionState& held, const Apps& apps)
{
    if (!held.planItem)
        return {};
    const Price& price = held.planItem->price;
    const App* app = findApp(apps, held.owner.appId);
    const Plan* plan = app ? app->planWithPrice(price.id) : nullptr;
    QStringList parts{plan ? plan->name : held.productName};
    if (const auto amount = held.planPrice)
        parts << rateText(*amount, price.interval, price.intervalCount);
    if (held.isFounder)
        parts << Text::tr("founder rate");
    parts.removeAll(QString());
    return parts.isEmpty() ? price.id : parts.join(", ");
}

} // namespace billhook::ui
