#include "ui/details/sheet.h"

#include "billing/words/finding_words.h"
#include "billing/words/payment_words.h"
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
    if (const auto* payment = std::get_if<Payment>(&object))
        return {{Text::tr("Amount"), moneyText(payment->amount)}};
    if (const auto* method = std::get_if<PaymentMethod>(&object))
        return {{Text::tr("Method"), cardText(method->card)},
                {Text::tr("Expires"), method->card.lastDay().toString(u"MM/yyyy")}};
    if (const auto* taxId = std::get_if<TaxId>(&object))
        return {{taxIdTitle(taxId->type), taxId->value}};
    if (const auto* code = std::get_if<PromotionCode>(&object))
        return {{Text::tr("Code"), code->code}};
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
    if (const auto* payment = details.row ? std::get_if<store::PaymentRow>(&*details.row) : nullptr)
        return paymentSheet(details, *payment);
    if (const auto* dispute = details.row ? std::get_if<store::DisputeRow>(&*details.row) : nullptr)
        return disputeSheet(details, *dispute);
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
    Tab tab{Text::tr("Timeline"), {}, Text::tr("Stripe has not sent this yet.")};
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
        const Badge status = invoiceBadge(invoice, details.overview);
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

Badge invoiceBadge(const Invoice& invoice, const CustomerOverview& overview)
{
    const auto reversal = overview.reversals.constFind(invoice.id);
    return invoiceBadge(invoice.status, invoice.deleted,
                        reversal == overview.reversals.cend() ? std::nullopt : std::optional(*reversal));
}

Notice noticeOf(const Attention& attention)
{
    return {attention.tone, attention.headline,
            attention.detail.isEmpty() ? QStringList() : QStringList{attention.detail}};
}

Notice noticeOf(const QList<Finding>& findings)
{
    if (findings.isEmpty())
        return {};
    Notice notice{Tone::Warning, titleOf(findings.first().kind), {summaryOf(findings.first())}};
    // Further findings about the same missed webhook add nothing.
    QList<FindingKind> told{findings.first().kind};
    for (const Finding& finding : findings) {
        if (!told.contains(finding.kind) && !(isAboutStripe(finding.kind) && isAboutStripe(told.first()))) {
            told << finding.kind;
            notice.lines << summaryOf(finding);
        }
    }
    return notice;
}

QList<Fact> planFacts(const RunningPlan& plan, const ObjectDetails& details)
{
    QList<Fact> facts;
    for (const ScheduledChange& change : plan.scheduled)
        facts << Fact{Text::tr("Scheduled"), scheduledText(change, details.catalog)};
    for (const Discount& discount : plan.discounts)
        facts << Fact{Text::tr("Discount"), discountText(discount, plan, details.overview)};
    return facts;
}

QString planName(const SubscriptionState& held, const Apps& apps)
{
    if (!held.planItem)
        return {};
    const App* app = findApp(apps, held.owner.appId);
    const Plan* plan = app ? app->planWithPrice(held.planItem->price.id) : nullptr;
    const QString name = plan ? plan->name : held.productName;
    const qint64 quantity = held.planItem->quantity.value_or(1);
    return quantity > 1 && !name.isEmpty() ? QLocale().toString(quantity) + " × " + name : name;
}

QString planText(const SubscriptionState& held, const Apps& apps)
{
    if (!held.planItem)
        return {};
    const Price& price = held.planItem->price;
    QStringList parts{planName(held, apps)};
    if (const auto amount = held.planPrice)
        parts << rateText(*amount, price.interval, price.intervalCount);
    if (held.isFounder)
        parts << Text::tr("founder rate");
    parts.removeAll(QString());
    return parts.isEmpty() ? price.id : parts.join(", ");
}

} // namespace billhook::ui
