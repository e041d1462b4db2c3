#include "stripe/readers.h"

#include "base/error.h"
#include "billing/kind_info.h"
#include "stripe/amounts.h"
#include "stripe/payers.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace billhook::stripe {
namespace {

QString either(const QString& current, const QString& older)
{
    return current.isEmpty() ? older : current;
}

/// Stripe keeps metadata as text, but hand-written fixtures also hold numbers and booleans.
QString label(const Fields& fields, const char* key)
{
    return fields.value("metadata")[QLatin1StringView(key)].toVariant().toString().trimmed();
}

QMap<QString, QString> metadataOf(const Fields& fields)
{
    QMap<QString, QString> texts;
    const QJsonObject metadata = fields.value("metadata").toObject();
    for (auto field = metadata.begin(); field != metadata.end(); ++field) {
        if (QString text = field->toVariant().toString().trimmed(); !text.isEmpty())
            texts.insert(field.key(), text);
    }
    return texts;
}

bool isFounder(const Fields& fields)
{
    return label(fields, "is_founder").compare(u"true", Qt::CaseInsensitive) == 0;
}

QString parentIdIn(const Fields& fields, const ParentLink& link)
{
    for (const QByteArray& path : link.fields) {
        QByteArrayList keys = path.split('.');
        const QByteArray last = keys.takeLast();
        Fields holder = fields;
        for (const QByteArray& key : std::as_const(keys))
            holder = holder.object(key.constData());
        if (QString id = holder.reference(last.constData()); !id.isEmpty())
            return id;
    }
    return {};
}

void readRecord(Record& record, Kind kind, const Fields& fields)
{
    record.kind = kind;
    record.id = fields.requiredText("id");
    record.customerId = kind == Kind::Customer ? record.id : fields.reference("customer");
    record.parentId = parentIdIn(fields, infoOf(kind).parent);
    record.appId = label(fields, "app_id");
    record.userId = either(label(fields, "user_id"), label(fields, "userId"));
    record.status = fields.text("status");
    record.created = fields.time("created");
    record.deleted = fields.flag("deleted");
}

/// For a kind with no fields of its own. It takes no derived type, so each of those must have a reader.
void readOwnFields(std::same_as<Record> auto&, const Fields&) {}

void readOwnFields(Product& product, const Fields& fields)
{
    product.name = fields.text("name");
    product.description = fields.text("description");
    product.tier = label(fields, "tier");
    product.active = fields.flag("active", true) && !product.deleted;
}

/// Names separated by commas, or a JSON object.
QJsonObject readFlags(const Fields& fields)
{
    // Ten times what Stripe allows. The time to read names grows with the square of their number.
    constexpr qsizetype longest = 5000;
    const QString text = label(fields, "features");
    if (text.size() > longest)
        fields.refuse("metadata.features", Text::tr("must be text of up to %1 characters").arg(longest));
    if (text.startsWith('{'))
        return QJsonDocument::fromJson(text.toUtf8()).object();
    QJsonObject flags;
    for (const QString& name : text.split(',')) {
        if (!name.trimmed().isEmpty())
            flags[name.trimmed()] = true;
    }
    return flags;
}

/// `extra_seats=5`
QMap<QString, qint64> readAddOns(const QString& text)
{
    QMap<QString, qint64> addOns;
    for (const QString& part : text.split(',', Qt::SkipEmptyParts)) {
        const QString name = part.section('=', 0, 0).trimmed();
        const qint64 amount = part.section('=', 1).trimmed().toLongLong();
        if (name.startsWith(u"extra_") && amount > 0)
            addOns[name.mid(6)] = amount;
    }
    return addOns;
}

/// Also reads a legacy plan, which is a price with its recurrence at the top.
void readOwnFields(Price& price, const Fields& fields)
{
    const Fields recurring = fields.has("recurring") ? fields.object("recurring") : fields;
    price.lookupKey = fields.value("lookup_key").toString();
    price.currency = fields.text("currency").toLower();
    price.unitAmount = fields.integer(fields.has("amount") ? "amount" : "unit_amount");
    price.interval = recurring.text("interval");
    price.intervalCount = recurring.integer("interval_count").value_or(1);
    price.metered = recurring.text("usage_type") == u"metered";
    price.active = fields.flag("active", true) && !price.deleted;
    price.isFounder = isFounder(fields);
    price.flags = readFlags(fields);
    price.addOns = readAddOns(label(fields, "addon"));
    readPricing(price, fields.json());
}

void readOwnFields(Coupon& coupon, const Fields& fields)
{
    readCouponTerms(coupon, fields.json());
}

void readOwnFields(Discount& discount, const Fields& fields)
{
    readDiscountTerms(discount, fields.json());
}

void readOwnFields(Customer& customer, const Fields& fields)
{
    customer.metadata = metadataOf(fields);
    customer.name = fields.text("name");
    customer.email = fields.text("email");
    readPayer(customer, fields.json());
    customer.balance = {fields.value("balance").toInteger(), fields.value("currency").toString().toLower()};
}

Price readPrice(const Fields& fields)
{
    return std::get<Price>(readObject(Kind::Price, fields));
}

SubscriptionItem readItem(const Fields& item, const Fields& subscription)
{
    const Fields& dated = item.has("current_period_end") ? item : subscription;
    return {.id = item.text("id"),
            .price = readPrice(item.object(item.has("price") || !item.has("plan") ? "price" : "plan")),
            .quantity = item.integer("quantity"),
            .period = Period{dated.time("current_period_start"), dated.time("current_period_end")},
            .discountIds = &item == &subscription ? QStringList() : discountIdsIn(item.json())};
}

void readOwnFields(Subscription& subscription, const Fields& fields)
{
    if (subscription.customerId.isEmpty())
        fields.refuse("customer", Text::tr("is missing"));
    subscription.status = fields.requiredText("status");
    subscription.metadata = metadataOf(fields);
    const Fields items = fields.object("items");
    for (const Fields& item : items.objects("data"))
        subscription.items << readItem(item, fields);
    if (!fields.has("items") && fields.has("plan"))
        subscription.items << readItem(fields, fields);
    subscription.partial = items.flag("has_more");
    subscription.currency = fields.text("currency").toLower();
    subscription.latestInvoiceId = fields.reference("latest_invoice");
    subscription.scheduleId = fields.reference("schedule");
    subscription.discountIds = discountIdsIn(fields.json());
    subscription.cancelAt = fields.time("cancel_at");
    subscription.endedAt = fields.time("ended_at");
    subscription.trialEnd = fields.time("trial_end");
    subscription.cancelAtPeriodEnd = fields.flag("cancel_at_period_end");
    subscription.collectionPaused = fields.has("pause_collection");
    readCollection(subscription, fields.json());
}

InvoiceLine readLine(const Fields& line)
{
    const Fields parent = line.object("parent");
    const char* details =
        parent.has("subscription_item_details") ? "subscription_item_details" : "invoice_item_details";
    const Fields link = parent.has(details) ? parent.object(details) : line;
    const Fields period = line.object("period");
    return {.description = line.text("description"),
            .priceId = either(line.object("pricing").object("price_details").reference("price"),
                              either(line.reference("price"), line.reference("plan"))),
            .itemId = link.reference("subscription_item"),
            .quantity = line.integer("quantity"),
            .amount = line.integer("amount").value_or(0),
            .period = Period{period.time("start"), period.time("end")},
            .proration = link.flag("proration"),
            .discounts = discountAmountsIn(line.json())};
}

qint64 sumOfAmounts(const Fields& fields, const char* key)
{
    std::optional<qint64> sum = 0;
    for (const Fields& part : fields.objects(key)) {
        sum = checkedSum(*sum, part.integer("amount").value_or(0));
        if (!sum)
            fields.refuse(key, Text::tr("adds up to more than 64 bits can hold"));
    }
    return *sum;
}

void readOwnFields(Invoice& invoice, const Fields& fields)
{
    const auto amount = [&](const char* key) { return fields.integer(key).value_or(0); };
    invoice.number = fields.text("number");
    invoice.billingReason = fields.text("billing_reason");
    invoice.currency = fields.text("currency").toLower();
    invoice.subtotal = amount("subtotal");
    invoice.discount = sumOfAmounts(fields, "total_discount_amounts");
    invoice.tax = fields.has("total_taxes") ? sumOfAmounts(fields, "total_taxes") : amount("tax");
    invoice.total = amount("total");
    invoice.amountDue = amount("amount_due");
    // Before 2025-03-31, money that was paid outside Stripe did not count as paid.
    const bool isPaidOutside = fields.json()[u"paid_out_of_band"].toBool();
    invoice.amountPaid = isPaidOutside ? invoice.amountDue : amount("amount_paid");
    invoice.amountRemaining = isPaidOutside ? 0 : amount("amount_remaining");
    invoice.attempts = amount("attempt_count");
    invoice.dueDate = fields.time("due_date");
    invoice.nextAttempt = fields.time("next_payment_attempt");
    const Fields transitions = fields.object("status_transitions");
    invoice.finalizedAt = transitions.time("finalized_at");
    invoice.paidAt = transitions.time("paid_at");
    const Fields lines = fields.object("lines");
    for (const Fields& line : lines.objects("data"))
        invoice.lines << readLine(line);
    invoice.partial = lines.flag("has_more");
    readInvoiceAmounts(invoice, fields.json());
}

void readOwnFields(Checkout& checkout, const Fields& fields)
{
    checkout.metadata = metadataOf(fields);
    checkout.mode = fields.text("mode");
    checkout.paymentStatus = fields.text("payment_status");
    // Sessions had no status before late 2021, and were only told of once complete.
    checkout.status = either(checkout.status, checkout.paymentStatus == u"paid" ? "complete" : "");
    checkout.paymentId = fields.reference("payment_intent");
    checkout.clientReference = fields.text("client_reference_id").trimmed();
    checkout.tier = label(fields, "tier");
    checkout.plan = label(fields, "plan");
    checkout.pack = label(fields, "pack");
    checkout.quantity = std::max<qint64>(label(fields, "quantity").toLongLong(), 1);
    for (const Fields& line : fields.object("line_items").objects("data")) {
        if (line.has("price"))
            checkout.lines << CheckoutLine{readPrice(line.object("price")),
                                           line.integer("quantity").value_or(1)};
    }
    checkout.total = fields.integer("amount_total");
    checkout.currency = fields.value("currency").toString().toLower();
    checkout.hasInvoice = fields.has("invoice");
    checkout.expiresAt = fields.time("expires_at");
    checkout.isFounder = isFounder(fields);
}

void readOwnFields(Payment& payment, const Fields& fields)
{
    const char* amountKey = payment.kind == Kind::InvoicePayment ? "amount_paid" : "amount";
    payment.amount = {fields.integer(amountKey).value_or(0), fields.text("currency").toLower()};
    payment.amountRefunded = fields.integer("amount_refunded").value_or(0);
    readPaymentLinks(payment, fields.json());
    readPaymentDetails(payment, fields.json());
}

} // namespace

std::optional<Kind> kindOfObject(const QString& name)
{
    for (const Kind kind : allKinds()) {
        if (const KindInfo& info = infoOf(kind);
            !name.isEmpty() && (name == info.name || name == info.legacyName))
            return kind;
    }
    return std::nullopt;
}

std::optional<Kind> kindOfEvent(const QString& type)
{
    const QString prefix = type.left(std::max<qsizetype>(type.lastIndexOf('.'), 0));
    for (const Kind kind : allKinds()) {
        if (infoOf(kind).eventPrefixes.contains(prefix))
            return kind;
    }
    return std::nullopt;
}

Object readObject(Kind kind, const Fields& fields)
{
    Object object = infoOf(kind).readAs;
    readRecord(recordOf(object), kind, fields);
    std::visit([&](auto& typed) { readOwnFields(typed, fields); }, object);
    return object;
}

} // namespace billhook::stripe
