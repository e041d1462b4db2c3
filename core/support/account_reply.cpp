#include "billing/words/payment_words.h"
#include "billing/words/words.h"
#include "fixes/actions/subscription_draft.h"
#include "queries/object_details.h"
#include "queries/overview_words.h"
#include "support/letter.h"
#include "support/replies.h"

namespace billhook {
namespace {

/// Empty if one of them is known only by its id.
QString itemsInWords(const QList<SubscriptionItem>& items, const QString& currency, const Catalog& catalog)
{
    QStringList texts;
    for (const SubscriptionItem& item : items)
        texts << itemText(item.price, item.quantity, catalog, currency);
    return unlessTechnical(texts.join(" + "));
}

QString changeSentence(const ScheduledChange& change, const QString& currency, const Catalog& catalog)
{
    if (!change.at)
        return {};
    const QString day = dayText(*change.at);
    const QString plan = itemsInWords(change.items, currency, catalog);
    switch (change.what) {
    case ScheduledChange::What::PlanChange:
        return plan.isEmpty() ? Text::tr("Your plan changes on %1.").arg(day)
                              : Text::tr("On %1, your plan changes to %2.").arg(day, plan);
    case ScheduledChange::What::Cancellation:
        return Text::tr("Your subscription ends on %1.").arg(day);
    case ScheduledChange::What::Pause:
        return Text::tr("Your subscription pauses on %1.").arg(day);
    case ScheduledChange::What::Resumption:
        return Text::tr("The pause ends on %1.").arg(day);
    }
    return {};
}

QString planParagraph(const RunningPlan& plan, const ObjectDetails& details)
{
    const Catalog& catalog = details.catalog;
    const Subscription& subscription = plan.held.subscription;
    const QString items = itemsInWords(subscription.items, subscription.currency, catalog);
    QStringList sentences{items.isEmpty() ? Text::tr("You have a subscription with us.")
                                          : Text::tr("Your plan is %1.").arg(items)};
    if (subscription.status == u"incomplete")
        sentences << Text::tr("It begins once its first payment has gone through.");
    else if (subscription.status == u"paused")
        sentences << Text::tr("It is paused.");
    else if (subscription.collectionPaused)
        sentences << Text::tr("Your payments are paused.");
    else if (isOnTrial(plan, details) && subscription.trialEnd)
        sentences << Text::tr("Your trial runs until %1.").arg(dayText(*subscription.trialEnd));
    if (!plan.discounts.isEmpty())
        sentences << Text::tr("A discount comes off that price.");
    for (const ScheduledChange& change : plan.scheduled)
        sentences << changeSentence(change, subscription.currency, catalog);
    sentences.removeAll(QString());
    return sentences.join(' ');
}

/// What the customer has besides subscriptions.
QStringList accessParagraphs(const ObjectDetails& details)
{
    QStringList paragraphs;
    for (const AccessReport& report : details.access) {
        const App* app = findApp(details.catalog.apps, report.access.appId);
        const QString tier = app ? app->name + ' ' + app->tierName(report.access.tier) : QString();
        if (app && report.access.source == AccessSource::Lifetime)
            paragraphs << Text::tr("You have lifetime access to %1.").arg(tier);
        if (app && report.access.source == AccessSource::Grant)
            paragraphs << Text::tr("You have complimentary access to %1 until %2.")
                              .arg(tier, dayText(report.access.grant->until));
    }
    return paragraphs;
}

QString nextInvoiceSentence(const NextInvoice& next)
{
    const QString day = dayText(next.at);
    const QString amount = next.tax > 0 ? Text::tr("%1 including tax").arg(moneyText(next.amountDue))
                                        : moneyText(next.amountDue);
    if (next.hasUsage)
        return Text::tr("Your next invoice is on %1, and its amount depends on your usage.").arg(day);
    return next.isEstimate
               ? Text::tr("Your next invoice is on %1, and we expect it to be %2.").arg(day, amount)
               : Text::tr("Your next invoice is on %1, for %2.").arg(day, amount);
}

QString cardSentences(const Card& card, Instant now)
{
    QString sentence = Text::tr("Your payment method is %1.").arg(cardText(card));
    const CardExpiry expiry = expiryOf(card, now);
    if (expiry == CardExpiry::Later)
        return sentence;
    return sentence + ' '
           + (expiry == CardExpiry::Expired ? Text::tr("It has expired, so please update it.")
                                            : Text::tr("It expires soon, so please update it."));
}

QString billingParagraph(const ObjectDetails& details)
{
    const CustomerOverview& overview = details.overview;
    QStringList sentences;
    if (overview.nextInvoice)
        sentences << nextInvoiceSentence(*overview.nextInvoice);
    const bool isCharged =
        !overview.plans.isEmpty() && !overview.plans.first().held.subscription.isPaidByInvoice;
    if (isCharged && overview.card && !overview.card->last4.isEmpty())
        sentences << unlessTechnical(cardSentences(*overview.card, details.now));
    if (const Money balance = overview.customer.value_or(Customer()).balance; balance.minor < 0)
        sentences << Text::tr("You have %1 of credit towards your next invoices.")
                         .arg(moneyText({-balance.minor, balance.currency}));
    return sentences.join(' ').trimmed();
}

/// It never says that nothing is owed, since the mirror may lack an invoice.
QString owedParagraph(const ObjectDetails& details)
{
    constexpr qsizetype mostNamed = 5;
    QStringList sentences;
    for (const Invoice& invoice : details.invoices) {
        if (invoice.status == u"open" && !invoice.deleted && invoice.amountRemaining > 0)
            sentences << (isBeingPaid(invoice, details.overview)
                              ? Text::tr("Your payment of %1 for the invoice of %2 is on its way to us.")
                              : Text::tr("We have not yet received %1 for the invoice of %2."))
                             .arg(moneyText(invoice.money(invoice.amountRemaining)),
                                  dayText(
                                      invoice.finalizedAt.value_or(invoice.created.value_or(details.now))));
    }
    if (sentences.size() > mostNamed)
        sentences = sentences.first(mostNamed) << Text::tr("Earlier invoices are open too.");
    return sentences.join(' ');
}

} // namespace

QString replyAbout(const ObjectDetails& details)
{
    if (details.action)
        return replyAfter(*details.action, details.customer.name);
    if (!details.isCustomer())
        return {};
    QStringList paragraphs = accessParagraphs(details);
    for (const RunningPlan& plan : details.overview.plans)
        paragraphs << planParagraph(plan, details);
    if (paragraphs.isEmpty())
        paragraphs << Text::tr("You have no running subscription with us.");
    return letterTo(details.customer.name, paragraphs << billingParagraph(details) << owedParagraph(details));
}

} // namespace billhook
