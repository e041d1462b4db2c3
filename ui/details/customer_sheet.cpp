#include "ui/details/sheet.h"

#include "billing/words.h"

namespace billhook::ui {
namespace {

/// One sum for each currency.
QString paidSoFar(const QList<Invoice>& invoices)
{
    QMap<QString, std::optional<qint64>> sums;
    for (const Invoice& invoice : invoices) {
        const std::optional<qint64> sum = sums.value(invoice.currency, 0);
        if (sum && invoice.amountPaid != 0)
            sums[invoice.currency] = checkedSum(*sum, invoice.amountPaid);
    }
    QStringList texts;
    for (auto sum = sums.begin(); sum != sums.end(); ++sum)
        texts << (*sum ? moneyText({**sum, sum.key()})
                       : Text::tr("too much %1 to add up").arg(sum.key().toUpper()));
    return texts.join(" + ");
}

QString featureText(const QJsonValue& value)
{
    if (value.isBool())
        return value.toBool() ? Text::tr("Yes") : Text::tr("No");
    if (value.isDouble() && value.toInteger(0) == value.toInteger(1))
        return QLocale().toString(value.toInteger());
    return value.isArray() ? value.toVariant().toStringList().join(", ") : value.toVariant().toString();
}

QList<Fact> customerFacts(const Dossier& dossier)
{
    const Access& best = dossier.access.first().access;
    QList<Fact> facts{{Text::tr("Email"), dossier.customer.email}};
    for (const SubscriptionState& held : dossier.subscriptions) {
        const bool isRunning = held.state != State::Ended && held.state != State::None;
        const bool isReported =
            best.subscription && best.subscription->subscription.id == held.subscription.id;
        if (isRunning || isReported)
            facts << Fact{isRunning ? Text::tr("Plan") : Text::tr("Last plan"),
                          planText(held, dossier.catalog.apps), held.subscription.id};
    }
    if (best.customerId != dossier.id)
        facts << Fact{Text::tr("Billed through"), best.customerId, best.customerId};
    for (const AccessReport& other : dossier.access.mid(1))
        facts << Fact{Text::tr("Also"), other.verdict.headline};
    facts << dayFact(Text::tr("Customer since"),
                     dossier.object ? recordOf(*dossier.object).created : MaybeInstant());
    facts << Fact{Text::tr("Paid so far"), paidSoFar(dossier.invoices)};
    return facts;
}

} // namespace

Sheet customerSheet(const Dossier& dossier)
{
    const AccessReport& best = dossier.access.first();
    const Badge access = badgeOf(best.access.state);
    Notice answer{access.tone, best.verdict.headline, {best.verdict.cause}};
    if (best.access.subscription && best.access.subscription->tier.isEmpty()
        && givesAccess(best.access.state))
        answer.tone = Tone::Warning;
    if (dossier.catalog.apps.isEmpty())
        answer.lines << Text::tr("To see tiers, load an apps file in Settings.");
    if (!dossier.object)
        answer.lines << Text::tr("Other objects name this customer, but Stripe has not told of it yet.");

    Tab why{Text::tr("Why")};
    Tab features{Text::tr("Features"), {}, Text::tr("This tier lists no features.")};
    for (const AccessReport& report : dossier.access) {
        why.items << sentenceItems(report.reasons);
        for (auto feature = report.features.begin(); feature != report.features.end(); ++feature)
            features.items << Item{feature.key(), dossier.access.size() > 1 ? report.access.appId : QString(),
                                   featureText(*feature)};
    }
    const bool isDeleted = dossier.object && recordOf(*dossier.object).deleted;
    return {.title = dossier.customer.text(),
            .badge = isDeleted ? statusBadge({}, true) : access,
            .subtitle = best.access.userId.isEmpty() ? Text::tr("no user")
                                                     : Text::tr("user\u00a0%1").arg(best.access.userId),
            .answer = answer,
            .facts = customerFacts(dossier),
            .tabs = {timelineTab(dossier), why, invoicesTab(dossier), features}};
}

} // namespace billhook::ui
