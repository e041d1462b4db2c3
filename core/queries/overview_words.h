#pragma once

#include "queries/object_details.h"

namespace billhook {

// A customer's overview in words, for the page, the pane and the command line.

/// Something about a customer that support must know before it answers.
struct Attention {
    enum class About { Dispute, UnpaidInvoice, Card };

    About about = About::Dispute;
    Tone tone = Tone::Bad;
    QString headline{};
    QString detail{};
    QString objectId{}; ///< The dispute or the invoice.
};

template <>
struct Names<Attention::About> {
    static constexpr std::array all{"dispute", "unpaid_invoice", "card"};
};

/// The gravest first. Findings are not among them.
QList<Attention> attentionFor(const ObjectDetails& details);

/// Whether a payment of the open invoice, such as a bank debit, is clearing.
bool isBeingPaid(const Invoice& invoice, const CustomerOverview& overview);
/// False for a paying customer whose billing date was moved, which Stripe also calls a trial.
bool isOnTrial(const RunningPlan& plan, const ObjectDetails& details);

/// `Changes to Analyst, $19.99 a month, on 24 Jan 2027`
QString scheduledText(const ScheduledChange& change, const Catalog& catalog);
QString discountText(const Discount& discount, const RunningPlan& plan, const CustomerOverview& overview);
/// `$0.99 on 24 Jan 2027`, or for an estimate `About $0.99 on 24 Jan 2027`
QString nextInvoiceText(const NextInvoice& next);
/// `$19.99, less $4.00 of discount, less $15.00 of credit`. Empty if the price is all there is to it.
QString breakdownOf(const NextInvoice& next);
/// One sum for each currency.
QString netPaidText(const QList<NetPaid>& netPaid);
/// `After $10.50 refunded and $49.99 disputed`. Empty if nothing went back.
QString deductionsText(const QList<NetPaid>& netPaid);
/// Why it was declined, what was refunded, or when to respond to its dispute.
QString noteOn(const store::PaymentRow& payment);

} // namespace billhook
