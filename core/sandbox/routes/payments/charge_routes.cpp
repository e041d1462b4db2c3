#include "sandbox/billing/customers.h"
#include "sandbox/payments/charges.h"
#include "sandbox/payments/disputes.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/lists.h"
#include "sandbox/routes/payments/method_params.h"

// Charges, and the two ways that their money goes back: refunds and disputes.
namespace billhook::sandbox {
namespace {

Resource sourceToCharge(Call& call, const Resource& order)
{
    const Params source = call.params["source"];
    if (source.text().startsWith(u"tok_"))
        return call.store.put(methodFromToken(call.store, source));
    const QString id = source.text(methodToCharge(call.store, order));
    if (id.isEmpty())
        throw ApiError("Must provide source or a customer who has one.", "source", "parameter_missing");
    return savedMethod(call.store, order.customerId(), id, "source");
}

/// The API from before PaymentIntents, which cannot ask for 3-D Secure.
Resource createCharge(Call& call)
{
    const Params& params = call.params;
    Resource order = withKept(call, {{"object", "charge"},
                                     {"amount", params["amount"].requiredInteger(1, 99'999'999)},
                                     {"currency", params["currency"].currency()}});
    if (params["customer"].isGiven())
        order.set("customer", call.named("customer", params["customer"]).id());
    if (params["capture"].flag() == false)
        order.set("capture_method", "manual");
    const Resource method = sourceToCharge(call, order);
    if (isBankDebit(method))
        throw ApiError::unsupported("A bank debit without a PaymentIntent", "source");
    if (needsAuthentication(method, false))
        order.set("_decline", "authentication_required");
    Resource charge = chargeMethod(call.store, order, method, false);
    if (charge.is({"failed"}))
        throw ApiError::declined(charge.child("_failure"), {}, true);
    return charge;
}

Resource captureAsAsked(Call& call)
{
    const Resource charge = withKept(call, call.subject("charge"));
    if (charge.has("payment_intent"))
        throw ApiError("This charge was created by a PaymentIntent, so capture that instead.");
    if (charge.flag("captured") || !charge.is({"succeeded"}))
        throw ApiError("Charge " + charge.id() + " has already been captured, or has failed.", {},
                       "charge_already_captured");
    const qint64 most = charge.number("amount");
    return captureCharge(call.store, charge, call.params["amount"].integer(1, most).value_or(most));
}

Resource namedCharge(const Call& call)
{
    const Params& params = call.params;
    params["charge"].refuseWith(params["payment_intent"]);
    return params["charge"].isGiven()
               ? call.named("charge", params["charge"])
               : call.store.find(
                   call.named("payment_intent", params["payment_intent"]).text("latest_charge"));
}

Resource createRefund(Call& call)
{
    Resource fields = withKept(call, {{"object", "refund"}});
    call.params["reason"].choice({"", "duplicate", "fraudulent", "requested_by_customer"});
    call.params.copyTexts(fields, {"reason"});
    return refundCharge(call.store, namedCharge(call), call.params["amount"].integer(1), fields);
}

Resource updateRefund(Call& call)
{
    const Resource before = call.subject("refund");
    Resource refund = call.store.update(withKept(call, before), "refund.updated");
    if (refund != before)
        call.store.announce("charge.refund.updated", refund, before);
    return refund;
}

Resource updateDispute(Call& call)
{
    Resource dispute = withKept(call, call.subject("dispute"));
    const bool hasEvidence = call.params["evidence"].isGiven();
    const bool submits = call.params["submit"].flag().value_or(hasEvidence);
    if (hasEvidence || submits)
        requireStatus(dispute, {"needs_response", "warning_needs_response"}, "respond to");
    if (hasEvidence)
        dispute.setIn("evidence_details", "has_evidence", true);
    return submits ? submitEvidence(call.store, dispute)
                   : call.store.update(dispute, "charge.dispute.updated");
}

Resource acceptDispute(Call& call)
{
    requireStatus(call.subject("dispute"), {"needs_response", "warning_needs_response"}, "close");
    return giveUpDispute(call.store, call.subject("dispute"));
}

/// What a cardholder does at their bank, for a payment that was made with any card.
Resource disputePayment(Call& call)
{
    const Resource charge = namedCharge(call);
    if (!charge.is({"succeeded"}) || !charge.flag("captured") || charge.flag("disputed")
        || charge.flag("refunded"))
        throw ApiError("Only a successful payment that is neither refunded nor disputed can be disputed.");
    return openDispute(
        call.store, charge,
        call.params["reason"].choice({"fraudulent", "credit_not_processed", "duplicate", "general",
                                      "product_not_received", "product_unacceptable", "subscription_canceled",
                                      "unrecognized"}),
        false);
}

} // namespace

Routes chargeRoutes()
{
    return {
        {"POST /v1/charges", createCharge},
        {"POST /v1/charges/{id}/capture", captureAsAsked},
        updating("/v1/charges", "charge", "charge.updated"),
        listing("/v1/charges", "charge", {"customer", "payment_intent", "transfer_group"}),
        searching("/v1/charges", "charge"),
        retrieving("/v1/charges", "charge"),
        {"POST /v1/refunds", createRefund},
        {"POST /v1/refunds/{id}", updateRefund},
        listing("/v1/refunds", "refund", {"charge", "payment_intent"}),
        retrieving("/v1/refunds", "refund"),
        {"POST /v1/disputes/{id}", updateDispute},
        {"POST /v1/disputes/{id}/close", acceptDispute},
        listing("/v1/disputes", "dispute", {"charge", "payment_intent"}),
        retrieving("/v1/disputes", "dispute"),
        {"POST /v1/sandbox/disputes", disputePayment},
        // No test card here gets a warning, so this list is always empty.
        listing("/v1/radar/early_fraud_warnings", "radar.early_fraud_warning", {"charge", "payment_intent"})};
}

} // namespace billhook::sandbox
