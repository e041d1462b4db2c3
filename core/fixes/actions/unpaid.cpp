#include "fixes/actions/unpaid.h"

#include "billing/words/words.h"
#include "fixes/actions/refunds.h"
#include "stripe/changes.h"
#include "stripe/payment_changes.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

namespace billhook {
namespace {

constexpr qsizetype mostInvoicesNamed = 5;

/// Newest first.
QList<Invoice> readInvoices(Draft& draft, const stripe::Request& listing)
{
    QList<Invoice> invoices;
    for (const QJsonObject& json :
         draft.readIfAllowed(listing, Text::tr("The key may not read which invoices are unpaid.")))
        invoices << std::get<Invoice>(stripe::readObject(Kind::Invoice, Fields(json)));
    return invoices;
}

/// Returns the ids of those that are unpaid, and not merely clearing.
QStringList nameOpenOnes(Draft& draft, QList<Invoice> invoices)
{
    invoices.removeIf([](const Invoice& invoice) { return invoice.status != u"open"; });
    QStringList unpaid = idsOf(invoices);
    for (const Invoice& invoice : invoices.mid(0, mostInvoicesNamed)) {
        const bool clears = isClearing(draft, invoice);
        if (clears)
            unpaid.removeOne(invoice.id);
        draft.effect.notes << (clears ? Text::tr("A payment of %1 is still clearing on %2 of %3 (%4).")
                                      : Text::tr("%1 stays unpaid on %2 of %3 (%4)."))
                                  .arg(moneyText(invoice.money(invoice.amountRemaining)),
                                       invoiceName(invoice), dayText(invoice.created.value_or(draft.at)),
                                       invoice.id);
    }
    if (const auto rest = static_cast<int>(invoices.size() - mostInvoicesNamed); rest > 0)
        draft.effect.notes << Text::tr("And %Ln more before that.", nullptr, rest);
    return unpaid;
}

/// `deciding` is the subscription's newest invoice that is not void then.
void showArrearsAfter(Draft& draft, const QString& status, const Invoice* deciding, const QStringList& unpaid)
{
    if (deciding && deciding->status == u"draft") {
        draft.effect.notes << Text::tr("A newer invoice is still a draft, and the subscription may stay "
                                       "past due until that is paid.");
    } else if (deciding && unpaid.contains(deciding->id)) {
        draft.effect.notes
            << Text::tr("The subscription stays past due until %1 is paid.").arg(invoiceName(*deciding));
    } else if (!unpaid.isEmpty()) {
        draft.effect.notes << Text::tr(
            "By default Stripe then makes the subscription active, although an older invoice is unpaid. If "
            "the account lets all invoices decide the status, it stays past due.");
    } else {
        draft.show(Text::tr("Status"), statusText(status), statusText("active"));
        draft.effect.notes << Text::tr("The subscription is then no longer past due, and gives access.");
    }
}

} // namespace

/// The invoice itself looks the same after one failed attempt, so only its charge can tell.
bool isClearing(Draft& draft, const Invoice& invoice)
{
    if (invoice.attempts == 0)
        return false;
    for (const QJsonObject& payment : draft.readIfAllowed(stripe::paymentsOf(invoice.id, "open"), {})) {
        const std::optional<stripe::Request> charges = stripe::chargesBehind(payment);
        if (charges && std::ranges::any_of(draft.readIfAllowed(*charges, {}), [](const QJsonObject& charge) {
                return charge[u"status"] == "pending";
            }))
            return true;
    }
    return false;
}

void requireNotClearing(Draft& draft, const Invoice& invoice)
{
    if (isClearing(draft, invoice))
        throw Error(Text::tr("A payment of %1 is still clearing, which takes a bank debit some days. Wait "
                             "until it settles or fails.")
                        .arg(invoiceName(invoice)));
}

void requirePaid(const QJsonObject& invoice)
{
    if (invoice[u"object"] == "invoice" && invoice[u"status"] != "paid")
        throw FellShort(
            Result::Partial,
            Text::tr("Stripe has started the payment, and the invoice is not paid until it settles."));
}

bool noteOpenInvoices(Draft& draft)
{
    const QString id = draft.subject.held->subscription.id;
    return !nameOpenOnes(draft, readInvoices(draft, stripe::invoicesOfSubscription(id, "open"))).isEmpty();
}

void noteUnpaidPeriod(Draft& draft)
{
    const SubscriptionState held = *draft.subject.held;
    const auto billsThePeriod = [&](const InvoiceLine& line) {
        return line.amount > 0 && !line.proration && line.period.end == held.planItem->period.end;
    };
    const QList<Invoice> invoices = readInvoices(draft, stripe::invoicesOfSubscription(held.subscription.id));
    // A voided one too: Stripe leaves a subscription active when its first bank debit fails.
    if (std::ranges::any_of(invoices, [&](const Invoice& invoice) {
            return !invoice.isPaid() && std::ranges::any_of(invoice.lines, billsThePeriod);
        }))
        draft.effect.notes << Text::tr("This period is not paid for, but its unused time is still credited.");
    if (!nameOpenOnes(draft, invoices).isEmpty() && held.subscription.status == u"past_due")
        draft.effect.notes << Text::tr("Stripe may make the subscription active again, since by default its "
                                       "status follows the newest invoice.");
}

void showSubscriptionAfter(Draft& draft, const QString& invoiceStatus)
{
    const Invoice invoice = *draft.subject.as<Invoice>();
    if (invoice.subscriptionId().isEmpty())
        return;
    const QJsonObject subscription =
        draft.readIfAllowed(stripe::objectRequest(Kind::Subscription, invoice.subscriptionId()).value(), {})
            .value(0);
    QList<Invoice> invoices = readInvoices(draft, stripe::invoicesOfSubscription(invoice.subscriptionId()));
    for (Invoice& listed : invoices) {
        if (listed.id == invoice.id)
            listed.status = invoiceStatus;
    }
    invoices.removeIf([](const Invoice& listed) { return listed.status == u"void"; });
    const QStringList unpaid = nameOpenOnes(draft, invoices);

    const QString status = subscription[u"status"].toString();
    const bool isFirst = status == u"incomplete" && subscription[u"latest_invoice"] == invoice.id;
    if (status == u"past_due" || status == u"unpaid") {
        showArrearsAfter(draft, status, invoices.isEmpty() ? nullptr : &invoices.first(), unpaid);
    } else if (invoiceStatus != u"void" && (isFirst || isAwaitedResumption(invoice, subscription))) {
        draft.show(Text::tr("Status"), statusText(status), statusText("active"));
    } else if (isFirst) {
        draft.show(Text::tr("Status"), statusText(status), statusText("incomplete_expired"));
        draft.effect.notes << Text::tr("It is the subscription's first invoice, so the subscription ends.");
    }
}

bool isAwaitedResumption(const Invoice& invoice, const QJsonObject& subscription)
{
    const QJsonValue pausedAt = subscription[u"status_details"][u"paused"][u"transitioned_at"];
    const auto billsNewPeriod = [&](const InvoiceLine& line) {
        return !line.proration && line.period.start >= fromUnix(pausedAt.toInteger())
               && line.period.end > line.period.start;
    };
    return subscription[u"status"] == "paused" && subscription[u"latest_invoice"] == invoice.id
           && invoice.status == u"open" && pausedAt.isDouble()
           && std::ranges::any_of(invoice.lines, billsNewPeriod);
}

} // namespace billhook
