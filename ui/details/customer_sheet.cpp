#include "ui/details/sheet.h"

#include "billing/words/words.h"

namespace billhook::ui {
namespace {

constexpr qsizetype mostEndedPlans = 4;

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

QList<Fact> customerFacts(const ObjectDetails& details)
{
    const Access& best = details.access.first().access;
    QList<Fact> facts{{Text::tr("Email"), details.customer.email}};
    for (const SubscriptionState& held : details.subscriptions) {
        const bool isRunning = held.state != State::Ended && held.state != State::None;
        const bool isReported =
            best.subscription && best.subscription->subscription.id == held.subscription.id;
        if (isRunning || isReported || details.subscriptions.size() <= mostEndedPlans)
            facts << Fact{isRunning ? Text::tr("Plan") : Text::tr("Earlier plan"),
                          planText(held, details.catalog.apps), held.subscription.id};
    }
    if (best.customerId != details.id)
        facts << Fact{Text::tr("Billed through"), best.customerId, best.customerId};
    for (const AccessReport& other : details.access.mid(1))
        facts << Fact{Text::tr("Also"), other.verdict.headline};
    facts << dayFact(Text::tr("Customer since"),
                     details.object ? recordOf(*details.object).created : MaybeInstant());
    facts << Fact{Text::tr("Paid so far"), paidSoFar(details.invoices)};
    if (const auto* customer = details.object ? std::get_if<Customer>(&*details.object) : nullptr;
        customer && customer->balance.minor < 0)
        facts << Fact{Text::tr("In credit"),
                      moneyText({-customer->balance.minor, customer->balance.currency})};
    for (const AppRow& said : details.appRows) {
        const QString tier = said.row ? said.row->value(UserField::Tier) : Text::tr("no such user");
        facts << Fact{
            details.appRows.size() > 1 ? Text::tr("%1 says").arg(said.table.appId) : Text::tr("The app says"),
            tier.isEmpty() ? Text::tr("nothing") : tier,
            {},
            said.agrees ? Badge{Text::tr("Agrees"), Tone::Good} : Badge{Text::tr("Differs"), Tone::Bad}};
    }
    return facts;
}

/// What the user may use, what they have used, and what the app's own table holds.
Tab featuresTab(const ObjectDetails& details)
{
    Tab tab{Text::tr("Features"), {}, Text::tr("This tier lists no features.")};
    for (const AccessReport& report : details.access) {
        for (auto feature = report.features.begin(); feature != report.features.end(); ++feature)
            tab.items << Item{feature.key(), details.access.size() > 1 ? report.access.appId : QString(),
                              featureText(*feature)};
    }
    const std::array states{Text::tr("waiting to be sent"), Text::tr("sent to Stripe"),
                            Text::tr("outcome unknown"), Text::tr("too old to send"),
                            Text::tr("refused by Stripe")};
    for (const UsageReport& total : details.usage)
        tab.items << Item{total.eventName,
                          Text::tr("Used since %1, %2")
                              .arg(dayText(details.usageSince), states.at(static_cast<size_t>(total.state))),
                          QLocale().toString(total.quantity)};
    for (const AppRow& said : details.appRows) {
        const UserRow row = said.row.value_or(UserRow());
        for (auto cell = row.begin(); cell != row.end(); ++cell) {
            if (cell.key() != UserField::Id && !cell->isEmpty())
                tab.items << Item{*cell,
                                  Text::tr("%1 in the app's own table").arg(said.table.columns[cell.key()])};
        }
    }
    return tab;
}

/// Only in an app is a customer expected to have a user.
QString userText(const Access& access, const Apps& apps)
{
    if (access.userId.isEmpty())
        return findApp(apps, access.appId) ? Text::tr("no user") : QString();
    return Text::tr("user\u00a0%1").arg(access.userId);
}

Tab notesTab(const ObjectDetails& details)
{
    Tab tab{Text::tr("Notes"), {}, Text::tr("No notes. Add one under More.")};
    for (const AuditEntry& note : details.notes)
        tab.items << Item{note.reason, note.operatorName + ", " + minuteText(note.at)};
    return tab;
}

} // namespace

Sheet customerSheet(const ObjectDetails& details)
{
    const AccessReport& best = details.access.first();
    const Badge access = badgeOf(best.access.state);
    Notice answer{access.tone, best.verdict.headline, {best.verdict.cause}};
    if (best.access.subscription && best.access.subscription->isMissingTier(details.catalog.apps))
        answer.tone = Tone::Warning;
    if (!details.object)
        answer.lines << Text::tr("Other objects name this customer, but Stripe has not told of it yet.");

    Tab why{Text::tr("Why")};
    for (const AccessReport& report : details.access)
        why.items << sentenceItems(report.reasons);
    const bool isDeleted = details.object && recordOf(*details.object).deleted;
    QList<Tab> tabs{timelineTab(details), why, invoicesTab(details)};
    if (!details.catalog.apps.isEmpty())
        tabs << featuresTab(details);
    return {.title = details.customer.text(),
            .badge = isDeleted ? statusBadge({}, true) : access,
            .subtitle = userText(best.access, details.catalog.apps),
            .answer = answer,
            .facts = customerFacts(details),
            .tabs = tabs << notesTab(details)};
}

} // namespace billhook::ui
