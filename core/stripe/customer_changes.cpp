#include "stripe/customer_changes.h"

#include "stripe/reads.h"

namespace billhook::stripe {
namespace {

/// A draft has no total until its line is added, so its metadata names the amount.
constexpr auto oneOffKey = "billhook_charge";

QString customerPath(const QString& id)
{
    return "customers/" + segment(id);
}

} // namespace

Request updateCustomer(const QString& customerId, const QJsonObject& details)
{
    return {customerPath(customerId), details, "POST"};
}

Request deleteCustomer(const QString& customerId)
{
    return {customerPath(customerId), {}, "DELETE"};
}

Request addTaxId(const QString& customerId, const QString& type, const QString& value)
{
    return {taxIdsOf(customerId).path, {{"type", type}, {"value", value}}, "POST"};
}

Request removeTaxId(const QString& customerId, const QString& taxId)
{
    return {taxIdsOf(customerId).path + '/' + segment(taxId), {}, "DELETE"};
}

Request removeCustomerDiscount(const QString& customerId)
{
    return {customerPath(customerId) + "/discount", {}, "DELETE"};
}

Request activePromotionCodes(const QString& code)
{
    return {"promotion_codes", {{"code", code}, {"active", true}, {"limit", 100}}};
}

Request createSingleCoupon(const QString& id, QJsonObject terms)
{
    terms["id"] = id;
    terms["max_redemptions"] = 1;
    return {"coupons", terms, "POST"};
}

Request createOneOffInvoice(const OneOffTerms& terms)
{
    QJsonObject params{{"customer", terms.customerId},
                       {"currency", terms.amount.currency},
                       {"auto_advance", false},
                       {"pending_invoice_items_behavior", "exclude"},
                       {"discounts", ""},
                       {"automatic_tax", QJsonObject{{"enabled", terms.hasAutomaticTax}}},
                       {"collection_method", terms.isSent() ? "send_invoice" : "charge_automatically"},
                       {"metadata", QJsonObject{{oneOffKey, QString::number(terms.amount.minor)}}}};
    if (terms.isSent())
        params["days_until_due"] = daysToPayOneOff;
    return {"invoices", params, "POST"};
}

Request addOneOffLine(const QString& invoiceId, const OneOffTerms& terms)
{
    return {"invoiceitems",
            {{"customer", terms.customerId},
             {"invoice", invoiceId},
             {"amount", terms.amount.minor},
             {"currency", terms.amount.currency},
             {"description", terms.description},
             {"discountable", false},
             {"tax_behavior", "inclusive"}},
            "POST"};
}

bool isOneOffInvoice(const QJsonObject& invoice, const Money& amount)
{
    return invoice[u"metadata"][oneOffKey] == QString::number(amount.minor)
           && invoice[u"currency"] == amount.currency && invoice[u"status"] != "void";
}

Request payOneOff(const QString& invoiceId, const OneOffTerms& terms)
{
    const bool isMethod = terms.methodId.startsWith(u"pm_");
    return {updateInvoice(invoiceId).path + "/pay",
            {{isMethod ? "payment_method" : "source", terms.methodId}},
            "POST"};
}

Request updateInvoice(const QString& invoiceId)
{
    return {"invoices/" + segment(invoiceId), {}, "POST"};
}

Request deleteDraftInvoice(const QString& invoiceId)
{
    return {updateInvoice(invoiceId).path, {}, "DELETE"};
}

} // namespace billhook::stripe
