#include "stripe/personal.h"

#include "billing/apps.h"
#include "billing/kind_info.h"
#include "stripe/entry.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace billhook::stripe {
namespace {

/// `holder` is an object's kind, or else the key that the object is under.
const PersonalFields& personalFieldsOf(const QString& holder)
{
    static const PersonalFields all;
    const std::optional<Kind> kind = named<Kind>(holder);
    return kind ? infoOf(*kind).personal : all;
}

bool isNeededForBilling(const QString& key, const QString& holder)
{
    static const QSet<QString> metadata{"user_id", "userId", "billhook_action"};
    static const QSet<QString> fields{
        "client_reference_id", "customer", "subscription", "subscription_item", "invoice", "latest_invoice",
        "payment_intent",      "charge",   "schedule",     "discounts",         "status",  "currency"};
    if (holder == u"metadata")
        return metadata.contains(key);
    return fields.contains(key) || personalFieldsOf(holder).keptByPurge.contains(key);
}

bool mayStay(const QString& text, const QString& key, const QString& holder)
{
    return isNeededForBilling(key, holder) || isImpersonal(text, key, holder);
}

/// Other keys can be personal too. A `purged` key replaces them, since versions are ordered by their changes.
QJsonObject erasedMetadata(const QJsonObject& metadata, const QStringList& userKeys)
{
    QJsonObject kept;
    for (auto field = metadata.begin(); field != metadata.end(); ++field) {
        const bool namesUser = (usualUserKeys().contains(field.key()) || userKeys.contains(field.key()))
                               && !field->toString().contains('@');
        if (namesUser || mayStay({}, field.key(), "metadata"))
            kept.insert(field.key(), *field);
        else
            kept.insert(u"purged", QJsonValue());
    }
    return kept;
}

QJsonValue erased(const QJsonValue& value, const QString& key, const QString& holder,
                  const QStringList& userKeys)
{
    if (key == u"dob" || key.startsWith(u"exp_"))
        return {};
    if (value.isArray()) {
        QJsonArray array;
        for (const QJsonValue element : value.toArray())
            array << erased(element, key, holder, userKeys);
        return array;
    }
    if (!value.isObject())
        return value.toString().isEmpty() || mayStay(value.toString(), key, holder) ? value : QJsonValue();
    QJsonObject object = value.toObject();
    if (key == u"metadata")
        return erasedMetadata(object, userKeys);
    const QString name = object.value(u"object").toString(key);
    for (auto field = object.begin(); field != object.end(); ++field)
        *field = erased(*field, field.key(), name, userKeys);
    return object;
}

void gatherFrom(const QJsonValue& value, const QString& key, const QString& holder, Identifiers& identifiers)
{
    static const QSet<QString> idKeys{"customer",       "related_customer", "source_transaction", "charge",
                                      "payment_intent", "invoice",          "payment_method"};
    static const QSet<QString> emailKeys{"email", "customer_email", "customer_email_address"};
    static const QSet<QString> named{"customer", "billing_details", "customer_details", "shipping"};
    for (const QJsonValue element : value.toArray())
        gatherFrom(element, key, holder, identifiers);
    const QJsonObject object = value.toObject();
    for (auto field = object.begin(); field != object.end(); ++field)
        gatherFrom(*field, field.key(), object.value(u"object").toString(key), identifiers);

    const QString text = value.toString().trimmed();
    if (text.isEmpty())
        return;
    if (idKeys.contains(key) || (key == u"id" && idKeys.contains(holder)))
        identifiers.ids << text;
    else if (emailKeys.contains(key))
        identifiers.emails << text.toCaseFolded();
    else if (key.contains(u"email") && text.contains('@'))
        identifiers.otherEmails << text.toCaseFolded();
    else if (key == u"customer_name" || (key == u"name" && named.contains(holder)))
        identifiers.names << text;
}

} // namespace

bool isImpersonal(const QString& text, const QString& key, const QString& holder)
{
    static const QRegularExpression machineWord(R"(\A([a-z][a-z0-9_.]*|[a-z]+(_[a-z]+)*_[A-Za-z0-9_]+)\z)");
    static const QRegularExpression personal(
        "name|mail|phone|^line|city|state$|postal|town|last4|last_four|fingerprint|secret|^ip|url|pdf|"
        "description|descriptor|comment|footer|memo|value|reference|iban|routing|sort_code|cashtag|"
        "payer|buyer|idempotency|address|text|handle|^code$");
    static const QSet<QString> ourMetadata{"app_id", "plan",     "tier",  "is_founder",
                                           "pack",   "quantity", "addon", "features"};
    static const QSet<QString> plain{"id",    "api_version", "country", "account_country", "coupon",
                                     "price", "plan",        "product", "lookup_key"};
    if (holder == u"metadata")
        return ourMetadata.contains(key);
    if (plain.contains(key) || key.contains(u"amount") || key.endsWith(u"_decimal") || key.endsWith(u"_check")
        || (key == u"code" && holder.endsWith(u"error")) || personalFieldsOf(holder).except.contains(key))
        return true;
    return !key.contains(personal) && text.contains(machineWord);
}

QJsonObject objectWithoutPerson(const QJsonObject& object, const QStringList& userKeys)
{
    return erased(object, {}, {}, userKeys).toObject();
}

QJsonObject withoutPerson(const QJsonObject& entry, const QStringList& userKeys)
{
    QJsonObject result = objectWithoutPerson(entry, userKeys);
    // The journal knows an entry, and orders it, by these.
    for (const char* key : {"type", "created", "after", "account"}) {
        if (const QLatin1StringView name(key); entry.contains(name))
            result[name] = entry[name];
    }
    if (!isEvent(entry))
        result[keptIdKey] = digestIdOf(entry);
    return result;
}

void gatherIdentifiers(const QJsonObject& entry, Identifiers& identifiers)
{
    const QJsonValue carried = isEvent(entry) ? entry[u"data"][u"object"] : entry[u"found"];
    const QJsonObject object = carried.toObject(entry);
    const QString kind = object[u"object"].toString();
    gatherFrom(object, {}, {}, identifiers);
    gatherFrom(entry[u"data"][u"previous_attributes"], kind, {}, identifiers);
    if (const QString id = object[u"id"].toString(); !id.isEmpty())
        identifiers.ids << id;
}

} // namespace billhook::stripe
