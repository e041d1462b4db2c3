#include "billing/words/words.h"
#include "fixes/actions/refunds.h"
#include "fixes/actions/unpaid.h"
#include "stripe/payment_changes.h"

// Fixes for an invoice that is still owed.
namespace billhook {
namespace {

QString obstacleUnless(const Subject& subject, const QStringList& statuses)
{
    const Invoice& invoice = *subject.as<Invoice>();
    if (statuses.contains(invoice.status) && !invoice.deleted)
        return {};
    return Text::tr("The invoice is %1.")
        .arg(inSentence(statusText(invoice.deleted ? "deleted" : invoice.status)));
}

QString obstacleUnlessOwed(const Subject& subject)
{
    return obstacleUnless(subject, {"open", "uncollectible"});
}

QString obstacleUnlessOpen(const Subject& subject)
{
    return obstacleUnless(subject, {"open"});
}

void proposeStatus(Draft& draft, const QString& headline, const QString& verb, const QString& status,
                   Amount::Way way, const Draft::AnswerCheck& check = {})
{
    const Invoice& invoice = *draft.subject.as<Invoice>();
    requireNotClearing(draft, invoice);
    draft.effect.headline = headline.arg(invoiceName(invoice));
    draft.show(Text::tr("Invoice"), statusText(invoice.status), statusText(status));
    draft.effect.amounts << Amount{way, invoice.money(invoice.amountRemaining)};
    draft.send(stripe::actOnInvoice(invoice.id, verb), statusOf(Kind::Invoice, invoice.id, status), check);
    showSubscriptionAfter(draft, status);
}

void proposeRetry(Draft& draft)
{
    proposeStatus(draft, Text::tr("Retry the payment of %1"), "pay", "paid", Amount::Way::Charged,
                  requirePaid);
    draft.effect.notes << Text::tr("If the card is declined again, nothing changes.")
                       << Text::tr("After a bank debit, the invoice stays open until that has cleared.");
}

void proposeMarkingPaid(Draft& draft)
{
    const Invoice& invoice = *draft.subject.as<Invoice>();
    requireNotClearing(draft, invoice);
    draft.effect.headline = Text::tr("Mark %1 as paid, with %2 received outside Stripe")
                                .arg(invoiceName(invoice), moneyText(invoice.money(invoice.amountRemaining)));
    draft.show(Text::tr("Invoice"), statusText(invoice.status), statusText("paid"));
    draft.endsAtOnce = true;
    draft.send(stripe::markPaid(invoice.id), statusOf(Kind::Invoice, invoice.id, "paid"));
    showSubscriptionAfter(draft, "paid");
    draft.effect.notes << Text::tr(
        "Nothing is charged, and Stripe stops collecting it. Check first that the money has arrived.");
}

void proposeVoiding(Draft& draft)
{
    proposeStatus(draft, Text::tr("Void %1"), "void", "void", Amount::Way::Forgiven);
    draft.effect.notes << Text::tr("It counts as never billed. This cannot be undone.");
}

void proposeWritingOff(Draft& draft)
{
    proposeStatus(draft, Text::tr("Write off %1"), "mark_uncollectible", "uncollectible",
                  Amount::Way::Forgiven);
    draft.effect.notes << Text::tr("It counts as bad debt, and can still be paid.");
}

} // namespace

QList<Fix> invoiceFixes()
{
    return {Fix{"retry-payment",
                Text::tr("Retry payment"),
                Text::tr("retried a payment"),
                Target::Invoice,
                {},
                obstacleUnlessOwed,
                proposeRetry},
            Fix{"mark-paid",
                Text::tr("Mark as paid"),
                Text::tr("marked an invoice as paid"),
                Target::Invoice,
                {},
                obstacleUnlessOwed,
                proposeMarkingPaid},
            Fix{"void-invoice",
                Text::tr("Void the invoice"),
                Text::tr("voided an invoice"),
                Target::Invoice,
                {},
                obstacleUnlessOwed,
                proposeVoiding},
            Fix{"write-off",
                Text::tr("Write off the invoice"),
                Text::tr("wrote off an invoice"),
                Target::Invoice,
                {},
                obstacleUnlessOpen,
                proposeWritingOff}};
}

} // namespace billhook
