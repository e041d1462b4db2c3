#include "sandbox/payments/disputes.h"

#include "sandbox/payments/balance.h"

namespace billhook::sandbox {
namespace {

constexpr qint64 disputeFee = 1500;
constexpr int daysToRespond = 10;

bool isInquiry(const Resource& dispute)
{
    return dispute.text("status").startsWith(u"warning_");
}

void awaitResponse(const ObjectStore& store, Resource& dispute, bool asInquiry)
{
    const qint64 deadline = (store.now() / day + daysToRespond) * day - 1;
    dispute.set({{"status", asInquiry ? "warning_needs_response" : "needs_response"},
                 {"is_charge_refundable", asInquiry},
                 {"_due", deadline + 1}});
    dispute.setIn("evidence_details", "due_by", deadline);
}

void withdrawFunds(ObjectStore& store, Resource& dispute)
{
    const Resource payment = store.find(store.find(dispute.text("charge")).text("balance_transaction"));
    const Movement withdrawal{.type = "adjustment",
                              .category = "dispute",
                              .amount = -dispute.number("amount"),
                              .currency = dispute.text("currency"),
                              .sourceId = dispute.id(),
                              .description = "Chargeback withdrawal for " + dispute.text("charge"),
                              .fee = disputeFee,
                              .feeDescription = "Dispute fee",
                              .availableOn = payment.number("available_on")};
    dispute.append("balance_transactions", moveMoney(store, withdrawal).id());
}

Resource closeDispute(ObjectStore& store, Resource dispute, bool isWon)
{
    const bool reinstates = isWon && !isInquiry(dispute);
    dispute.set("status", isInquiry(dispute) ? "warning_closed" : isWon ? "won" : "lost").unset({"_due"});
    if (reinstates) {
        // The fee is not returned.
        const qint64 taken = store.find(dispute["balance_transactions"][0].toString()).number("amount");
        dispute.set("is_charge_refundable", true)
            .append("balance_transactions",
                    moveMoney(store, {"adjustment", "dispute_reversal", -taken, homeCurrency, dispute.id(),
                                      "Chargeback reversal for " + dispute.text("charge")})
                        .id());
    }
    store.put(dispute, "charge.dispute.closed");
    if (reinstates)
        store.announce("charge.dispute.funds_reinstated", dispute);
    return dispute;
}

} // namespace

Resource openDispute(ObjectStore& store, Resource charge, const QString& reason, bool isInquiry)
{
    Resource dispute = store.make("dispute", "dp",
                                  {{"charge", charge.id()},
                                   {"amount", charge["amount_captured"]},
                                   {"reason", reason},
                                   {"_customer", charge["customer"]}});
    awaitResponse(store, dispute.copy(charge, {"currency", "payment_intent"}), isInquiry);
    if (!isInquiry)
        withdrawFunds(store, dispute);
    // Stripe sends no event about the charge itself.
    store.put(charge.set({{"disputed", true}, {"_dispute", dispute.id()}}));
    store.put(dispute, "charge.dispute.created");
    if (!isInquiry)
        store.announce("charge.dispute.funds_withdrawn", dispute);
    return dispute;
}

Resource submitEvidence(ObjectStore& store, Resource dispute)
{
    const QString verdict = dispute.child("evidence").text("uncategorized_text");
    const bool escalates = isInquiry(dispute) && verdict == u"escalate_inquiry_evidence";
    dispute.set("evidence_details", dispute.child("evidence_details")
                                        .add("submission_count", 1)
                                        .set("submission_method", "manual")
                                        .json());
    if (escalates) {
        awaitResponse(store, dispute, false);
        withdrawFunds(store, dispute);
    } else {
        dispute.set("status", isInquiry(dispute) ? "warning_under_review" : "under_review").unset({"_due"});
    }
    store.update(dispute, "charge.dispute.updated");
    if (escalates)
        store.announce("charge.dispute.funds_withdrawn", dispute);
    if (verdict == u"winning_evidence" || verdict == u"losing_evidence")
        return closeDispute(store, dispute, verdict == u"winning_evidence");
    return dispute;
}

Resource giveUpDispute(ObjectStore& store, Resource dispute)
{
    dispute.setIn("evidence_details", "past_due",
                  dispute.child("evidence_details").number("due_by") < store.now());
    return closeDispute(store, dispute, false);
}

} // namespace billhook::sandbox
