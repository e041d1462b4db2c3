#include "ui/details/sheet.h"

#include "billing/words/payment_words.h"
#include "billing/words/words.h"

namespace billhook::ui {
namespace {

constexpr qsizetype mostEndedPlans = 4;

QString featureText(const QJsonValue& value)
{
    if (value.isBool())
        return value.toBool() ? Text::tr("Yes") : Text::tr("No");
    if (value.isDouble() && value.toInteger(0) == value.toInteger(1))
        return QLocale().toString(value.toInteger());
    return value.isArray() ? value.toVariant().toStringList().join(", ") : value.toVariant().toString();
}

/// The gravest in full, and the rest by their headlines.
Notice noticeOfAll(const QList<Attention>& attention)
{
    Notice notice = attention.isEmpty() ? Notice() : noticeOf(attention.first());
    for (const Attention& other : attention.mid(1))
        notice.lines << other.headline + '.';
    return notice;
}

QList<Fact> subscriptionFacts(const ObjectDetails& details)
{
    const Access& best = details.access.first().access;
    QList<Fact> facts;
    for (const SubscriptionState& held : details.subscriptions) {
        const RunningPlan* plan = details.overview.planOf(held.subscription.id);
        const bool isReported =
            best.subscription && best.subscription->subscription.id == held.subscription.id;
        if (plan || isReported || details.subscriptions.size() <= mostEndedPlans)
            facts << Fact{plan ? Text::tr("Plan") : Text::tr("Earlier plan"),
                          planText(held, details.catalog.apps), held.subscription.id};
        if (plan)
            facts << planFacts(*plan, details);
    }
    return facts;
}

QList<Fact> customerFacts(const ObjectDetails& details)
{
    const CustomerOverview& overview = details.overview;
    QList<Fact> facts = QList<Fact>{{Text::tr("Email"), details.customer.email}} + subscriptionFacts(details);
    if (overview.nextInvoice)
        facts << Fact{Text::tr("Next invoice"), nextInvoiceText(*overview.nextInvoice)};
    if (overview.card) {
        const bool expiresSoon = expiryOf(*overview.card, details.now) != CardExpiry::Later;
        facts << Fact{
            Text::tr("Pays with"),
            cardText(*overview.card),
            {},
            Badge{expiresSoon ? expiryText(*overview.card, details.now) : QString(), Tone::Warning}};
    }
    facts << dayFact(Text::tr("Customer since"), overview.customer.value_or(Customer()).created);
    facts << Fact{Text::tr("Net paid"),
                  (netPaidText(overview.netPaid) + '\n' + deductionsText(overview.netPaid)).trimmed()};
    return facts + accountFacts(details);
}

} // namespace

Badge customerBadge(const ObjectDetails& details)
{
    if (details.overview.customer && details.overview.customer->deleted)
        return statusBadge({}, true);
    return details.overview.hasOpenDispute() ? badgeOf(PaymentStatus::Disputed)
                                             : badgeOf(details.access.first().access.state);
}

/// Only in an app is a customer expected to have a user.
QString userText(const ObjectDetails& details)
{
    const Access& access = details.access.first().access;
    if (access.userId.isEmpty())
        return findApp(details.catalog.apps, access.appId) ? Text::tr("no user") : QString();
    return Text::tr("user\u00a0%1").arg(access.userId);
}

QList<Fact> accountFacts(const ObjectDetails& details)
{
    QList<Fact> facts;
    if (const Money balance = details.overview.customer.value_or(Customer()).balance; balance.minor != 0)
        facts << Fact{balance.minor < 0 ? Text::tr("In credit") : Text::tr("Owes"),
                      moneyText({std::max(balance.minor, checkedDifference(0, balance.minor).value_or(0)),
                                 balance.currency})};
    if (const QString& payer = details.access.first().access.customerId; payer != details.id)
        facts << Fact{Text::tr("Billed through"), payer, payer};
    for (const AccessReport& other : details.access.mid(1))
        facts << Fact{Text::tr("Also"), other.verdict.headline};
    for (const AppRow& said : details.appRows) {
        const QString tier = said.row ? said.row->value(UserField::Tier) : Text::tr("no such user");
        facts << Fact{
            details.appRows.size() > 1 ? Text::tr("%1 says").arg(said.table.appId) : Text::tr("The app says"),
            tier.isEmpty() ? Text::tr("nothing") : tier,
            {},
            said.agrees ? Badge{Text::tr("Agrees"), Tone::Good} : Badge{Text::tr("Differs"), Tone::Bad}};
    }
    for (const store::CustomerLabel& other : details.overview.others)
        facts << Fact{Text::tr("Same email or user"), other.text(), other.id};
    return facts;
}

Tab reasonsTab(const ObjectDetails& details)
{
    Tab tab{Text::tr("Why")};
    for (const AccessReport& report : details.access)
        tab.items << sentenceItems(report.reasons);
    return tab;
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

Tab notesTab(const ObjectDetails& details)
{
    Tab tab{Text::tr("Notes"), {}, Text::tr("No notes.")};
    for (const AuditEntry& note : details.notes)
        tab.items << Item{note.reason, note.operatorName + ", " + minuteText(note.at)};
    return tab;
}

Sheet customerSheet(const ObjectDetails& details)
{
    const AccessReport& best = details.access.first();
    const QList<Attention> attention = attentionFor(details);
    Notice answer{badgeOf(best.access.state).tone, best.verdict.headline, {best.verdict.cause}};
    // Green would say that all is well.
    if (answer.tone == Tone::Good && !attention.isEmpty())
        answer.tone = Tone::Neutral;
    if (best.access.subscription && best.access.subscription->isMissingTier(details.catalog.apps))
        answer.tone = Tone::Warning;
    if (!details.object)
        answer.lines << Text::tr("Other objects name this customer, but Stripe has not sent it yet.");

    QList<Tab> tabs{timelineTab(details), reasonsTab(details), invoicesTab(details)};
    if (!details.catalog.apps.isEmpty())
        tabs << featuresTab(details);
    return {.title = details.customer.text(),
            .badge = customerBadge(details),
            .subtitle = userText(details),
            .attention = noticeOfAll(attention),
            .answer = answer,
            .facts = customerFacts(details),
            .tabs = tabs << notesTab(details)};
}

} // namespace billhook::ui
