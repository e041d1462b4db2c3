#include "sandbox/payments/charges.h"

#include "sandbox/arithmetic.h"
#include "sandbox/payments/balance.h"
#include "sandbox/payments/disputes.h"
#include "sandbox/payments/payment_methods.h"

namespace billhook::sandbox {
namespace {

QJsonObject withNulls(const Resource& fields, const QStringList& keys)
{
    QJsonObject json = fields.json();
    for (const QString& key : keys) {
        if (!json.contains(key))
            json[key] = QJsonValue();
    }
    return json;
}

QJsonObject methodDetails(const Resource& method, qint64 amount, bool isAuthenticated)
{
    const QString type = method["type"].toString("card");
    const Resource own = method.json()[type].toObject();
    Resource details = Resource().copy(own, {"last4", "fingerprint"});
    if (type == u"sepa_debit")
        return {{"type", type},
                {type, withNulls(details.copy(own, {"bank_code", "country"}), {"branch_code", "mandate"})}};
    if (type == u"us_bank_account") {
        details.copy(own, {"account_holder_type", "account_type", "bank_name", "routing_number"});
        return {{"type", type}, {type, withNulls(details, {"payment_reference"})}};
    }
    details.copy(own, {"brand", "checks", "country", "exp_month", "exp_year", "funding", "regulated_status"})
        .set({{"network", own["brand"]}, {"amount_authorized", amount}});
    if (isAuthenticated && needsAuthentication(method, false))
        details.set(
            "three_d_secure",
            withNulls(
                {{"authentication_flow", "challenge"}, {"result", "authenticated"}, {"version", "2.2.0"}},
                {"electronic_commerce_indicator", "exemption_indicator", "result_reason", "transaction_id"}));
    return {
        {"type", type},
        {type, withNulls(details, {"authorization_code", "checks", "electronic_commerce_indicator",
                                   "installments", "mandate", "network_transaction_id", "regulated_status",
                                   "three_d_secure", "transaction_link_id", "wallet"})}};
}

QJsonObject outcomeOf(const QString& declineCode)
{
    const bool isApproved = declineCode.isEmpty();
    return withNulls(
        {{"type", isApproved ? "authorized" : "issuer_declined"},
         {"network_status", isApproved ? "approved_by_network" : "declined_by_network"},
         {"reason", textOrNull(declineCode)},
         {"risk_level", "normal"},
         {"seller_message", isApproved ? "Payment complete." : "The bank declined the payment."}},
        {"advice_code", "network_advice_code", "network_decline_code"});
}

/// Stripe's standard prices in the United States.
qint64 feeFor(const ObjectStore& store, const Resource& charge, const Resource& method)
{
    const qint64 amount = inHomeCurrency(store, charge.number("amount_captured"), charge.text("currency"));
    const qint64 conversion = charge["currency"] == homeCurrency ? 0 : shareOf(amount, 10, 1000);
    if (method["type"] == "us_bank_account")
        return std::min<qint64>(shareOf(amount, 8, 1000), 500) + conversion;
    if (method["type"] == "sepa_debit")
        return std::min<qint64>(shareOf(amount, 8, 1000) + 30, 600) + conversion;
    const bool isForeign = method.child("card")["country"].toString("US") != u"US";
    return shareOf(amount, isForeign ? 44 : 29, 1000) + 30 + conversion;
}

void bookPayment(ObjectStore& store, Resource& charge, const Resource& method)
{
    const bool isDebit = isBankDebit(method);
    const Resource transaction = moveMoney(
        store, {.type = isDebit ? "payment" : "charge",
                .category = "charge",
                .amount = charge.number("amount_captured"),
                .currency = charge.text("currency"),
                .sourceId = charge.id(),
                .description = charge.text("description"),
                .fee = feeFor(store, charge, method),
                .feeDescription = "Stripe processing fees",
                .availableOn =
                    behaviorOf(method).flag("is_available_at_once") ? 0 : inDays(store, isDebit ? 5 : 2)});
    charge.set("balance_transaction", transaction.id());
}

/// For a charge whose money has come.
Resource completeCharge(ObjectStore& store, Resource charge, const Resource& method, const QString& eventType)
{
    // Stripe's are scattered too. The factor is prime, so no number comes twice.
    const qint64 digits =
        store.find(charge.text("balance_transaction")).number("_n") * 7'368'787 % 80'000'000 + 10'000'000;
    store.put(charge.set("receipt_number", QString::number(digits).insert(4, '-')), eventType);
    if (const Resource behavior = behaviorOf(method); behavior.has("dispute"))
        openDispute(store, charge, behavior.text("dispute"), behavior.flag("is_inquiry"));
    return store.find(charge.id());
}

Resource failCharge(ObjectStore& store, Resource charge, const Resource& method, const QString& declineCode)
{
    Resource failure = failureOf(method, declineCode).set("charge", charge.id());
    charge.set({{"status", "failed"},
                {"paid", false},
                {"captured", false},
                {"amount_captured", 0},
                {"outcome", outcomeOf(declineCode)},
                {"failure_code", failure["code"]},
                {"failure_message", failure["message"]},
                {"_failure", failure.json()}});
    return store.put(charge, "charge.failed");
}

void addRefunded(ObjectStore& store, Resource charge, qint64 amount, const QString& eventType)
{
    charge.add("amount_refunded", amount);
    store.update(charge.set("refunded", charge.number("amount_refunded") >= charge.number("amount_captured")),
                 eventType);
}

} // namespace

Resource chargeMethod(ObjectStore& store, const Resource& order, const Resource& method, bool isAuthenticated)
{
    const bool isDebit = isBankDebit(method);
    const bool captures = order["capture_method"] != "manual";
    Resource charge = store.make(
        "charge", isDebit ? "py" : "ch",
        {{"payment_intent", order["id"]},
         {"payment_method", method["id"]},
         {"payment_method_details", methodDetails(method, order.number("amount"), isAuthenticated)},
         {"billing_details", method["billing_details"]},
         {"status", isDebit ? "pending" : "succeeded"},
         {"paid", !isDebit},
         {"captured", captures},
         {"amount_captured", captures ? order["amount"] : 0},
         {"outcome", outcomeOf({})}});
    charge.copy(order,
                {"amount", "currency", "customer", "description", "metadata", "receipt_email", "shipping",
                 "statement_descriptor", "statement_descriptor_suffix", "transfer_group", "_invoice"});
    const QString declineCode = order["_decline"].toString(declineOf(method));
    if (!isDebit && !declineCode.isEmpty())
        return failCharge(store, charge, method, declineCode);
    if (!captures)
        return store.put(charge, "charge.succeeded");
    bookPayment(store, charge, method);
    return isDebit ? store.put(charge, "charge.pending")
                   : completeCharge(store, charge, method, "charge.succeeded");
}

Resource settleDebit(ObjectStore& store, Resource charge)
{
    const Resource method = store.find(charge.text("payment_method"));
    const QString declineCode = declineOf(method);
    if (declineCode.isEmpty())
        return completeCharge(store, charge.set({{"status", "succeeded"}, {"paid", true}}), method,
                              "charge.succeeded");
    // The debit entered the balance when it began.
    const Resource booked = store.find(charge.text("balance_transaction"));
    const Resource back = moveMoney(store, {.type = "payment_failure_refund",
                                            .category = "charge_failure",
                                            .amount = -booked.number("amount"),
                                            .currency = homeCurrency,
                                            .sourceId = charge.id(),
                                            .fee = -booked.number("fee"),
                                            .feeDescription = "Stripe processing fee refund",
                                            .availableOn = booked.number("available_on")});
    return failCharge(store, charge.set("failure_balance_transaction", back.id()), method, declineCode);
}

Resource captureCharge(ObjectStore& store, Resource charge, qint64 amount)
{
    const Resource method = store.find(charge.text("payment_method"));
    bookPayment(store, charge.set({{"captured", true}, {"amount_captured", amount}}), method);
    return completeCharge(store, charge, method, "charge.captured");
}

Resource refundCharge(ObjectStore& store, Resource charge, std::optional<qint64> amount,
                      const Resource& fields)
{
    if (!charge.is({"succeeded"}) || !charge.flag("captured"))
        throw ApiError("There is no successful, captured charge to refund.");
    if (const Resource dispute = store.find(charge.text("_dispute"));
        dispute.is({"needs_response", "under_review", "lost"}))
        throw ApiError("Charge " + charge.id() + " has been charged back, and cannot be refunded.", {},
                       "charge_disputed");
    const qint64 left = charge.number("amount_captured") - charge.number("amount_refunded");
    if (left == 0)
        throw ApiError("Charge " + charge.id() + " has already been refunded.", {},
                       "charge_already_refunded");
    if (amount > left)
        throw ApiError(QString("The refund of %1 is greater than the %2 that is unrefunded on the charge.")
                           .arg(*amount)
                           .arg(left),
                       "amount");

    const Resource method = store.find(charge.text("payment_method"));
    Resource refund = store.make("refund", "re", fields.json())
                          .set({{"amount", amount.value_or(left)}, {"charge", charge.id()}})
                          .copy(charge, {"currency", "customer", "payment_intent", "payment_method"});
    // The refund of a payment that is still pending comes out of what is pending.
    const Movement back{.type = isBankDebit(method) ? "payment_refund" : "refund",
                        .category = "refund",
                        .amount = -refund.number("amount"),
                        .currency = refund.text("currency"),
                        .sourceId = refund.id(),
                        .description = "REFUND FOR CHARGE",
                        .availableOn = store.find(charge.text("balance_transaction")).number("available_on")};
    refund.set("balance_transaction", moveMoney(store, back).id());
    if (const QString late = behaviorOf(method).text("refund"); !late.isEmpty())
        refund.set(
            {{"status", late == u"pending" ? "pending" : "succeeded"}, {"_due", store.now() + 2 * day}});
    store.put(refund, "refund.created");
    addRefunded(store, charge.append("_refunds", refund.id()), refund.number("amount"), "charge.refunded");
    return refund;
}

void processDueRefund(ObjectStore& store, Resource refund)
{
    const bool fails = !refund.is({"pending"});
    refund.set("status", fails ? "failed" : "succeeded").unset({"_due"});
    if (fails) {
        const qint64 taken = store.find(refund.text("balance_transaction")).number("amount");
        const Resource back =
            moveMoney(store, {"refund_failure", "refund_failure", -taken, homeCurrency, refund.id()});
        refund.set(
            {{"failure_reason", "expired_or_canceled_card"}, {"failure_balance_transaction", back.id()}});
        addRefunded(store, store.find(refund.text("charge")), -refund.number("amount"), "charge.updated");
    }
    store.update(refund, "refund.updated");
    store.announce("charge.refund.updated", refund);
    if (fails)
        store.announce("refund.failed", refund);
}

} // namespace billhook::sandbox
