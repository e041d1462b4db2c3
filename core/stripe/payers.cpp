#include "stripe/payers.h"

#include "stripe/amounts.h"

namespace billhook::stripe {
namespace {

/// Stripe charges the newer kind of default before the older.
QString defaultMethodIn(const QJsonValue& method, const QJsonValue& source)
{
    return idIn(method).isEmpty() ? idIn(source) : idIn(method);
}

/// The bank's own reason says more than `card_declined`.
QString declineCodeIn(const QJsonObject& charge)
{
    const QString reason = charge[u"outcome"][u"reason"].toString();
    return reason.isEmpty() ? charge[u"failure_code"].toString() : reason;
}

} // namespace

void readOwnFields(PromotionCode& code, const Fields& fields)
{
    code.code = fields.text("code");
    code.active = fields.flag("active", true);
}

void readOwnFields(PaymentMethod& method, const Fields& fields)
{
    method.card = cardIn(fields.json());
}

void readOwnFields(TaxId& taxId, const Fields& fields)
{
    taxId.type = fields.text("type");
    taxId.value = fields.text("value");
    taxId.verification = fields.object("verification").text("status");
}

void readPayer(Customer& customer, const QJsonObject& json)
{
    const auto part = [&](const char* key) { return json[u"address"][key].toString(); };
    customer.address = {part("line1"), part("line2"), part("postal_code"),
                        part("city"),  part("state"), part("country")};
    customer.defaultMethodId =
        defaultMethodIn(json[u"invoice_settings"][u"default_payment_method"], json[u"default_source"]);
}

void readCollection(Subscription& subscription, const QJsonObject& json)
{
    subscription.defaultMethodId = defaultMethodIn(json[u"default_payment_method"], json[u"default_source"]);
    subscription.collectionResumesAt = instantIn(json[u"pause_collection"][u"resumes_at"]);
    subscription.isPaidByInvoice = json[u"collection_method"] == "send_invoice";
}

void readPaymentDetails(Payment& payment, const QJsonObject& json)
{
    if (payment.kind == Kind::Dispute) {
        payment.reason = json[u"reason"].toString();
        payment.respondBy = instantIn(json[u"evidence_details"][u"due_by"]);
    }
    if (payment.kind != Kind::Charge)
        return;
    payment.methodId = idIn(json[u"payment_method"]);
    payment.card = cardIn(json[u"payment_method_details"]);
    payment.receiptNumber = json[u"receipt_number"].toString();
    payment.wasDisputed = json[u"disputed"].toBool();
    payment.reason = payment.status == u"failed" ? declineCodeIn(json) : QString();
}

Card cardIn(const QJsonValue& holder)
{
    const QString type = holder[u"type"].toString(holder[u"card"].isObject() ? "card" : "");
    const QJsonValue own = holder[type];
    return {type, own[u"brand"].toString(), own[u"last4"].toString(), own[u"exp_month"].toInt(),
            own[u"exp_year"].toInt()};
}

} // namespace billhook::stripe
