#include "billing/words/finding_values.h"

#include "billing/words/finding_words.h"
#include "billing/words/words.h"

namespace billhook {
namespace {

enum class ValueForm { Plain, Status, Time, Flag, Amount, Prices, Presence, Count };

struct ComparedField {
    const char* title = nullptr;
    ValueForm form = ValueForm::Plain;
};

ComparedField comparedField(const QString& name)
{
    using enum ValueForm;
    static const QHash<QString, ComparedField> fields{
        {"active", {QT_TRANSLATE_NOOP("Text", "On sale"), Flag}},
        {"amount", {QT_TRANSLATE_NOOP("Text", "Amount"), Amount}},
        {"amount_refunded", {QT_TRANSLATE_NOOP("Text", "Refunded"), Amount}},
        {"amount_remaining", {QT_TRANSLATE_NOOP("Text", "Remaining"), Amount}},
        {"app_id", {QT_TRANSLATE_NOOP("Text", "App")}},
        {"attempt_count", {QT_TRANSLATE_NOOP("Text", "Payment attempts")}},
        {"balance", {QT_TRANSLATE_NOOP("Text", "Balance"), Amount}},
        {"cancel_at", {QT_TRANSLATE_NOOP("Text", "Ends"), Time}},
        {"cancel_at_period_end", {QT_TRANSLATE_NOOP("Text", "Set to cancel"), Flag}},
        {"current_period_end", {QT_TRANSLATE_NOOP("Text", "Period ends"), Time}},
        {"deleted", {QT_TRANSLATE_NOOP("Text", "Deleted"), Flag}},
        {"discounts", {QT_TRANSLATE_NOOP("Text", "Discounts"), Count}},
        {"email", {QT_TRANSLATE_NOOP("Text", "Email")}},
        {"founder", {QT_TRANSLATE_NOOP("Text", "Founder"), Flag}},
        {"items", {QT_TRANSLATE_NOOP("Text", "Plan"), Prices}},
        {"name", {QT_TRANSLATE_NOOP("Text", "Name")}},
        {"pause_collection", {QT_TRANSLATE_NOOP("Text", "Collection paused"), Flag}},
        {"payment_status", {QT_TRANSLATE_NOOP("Text", "Payment"), Status}},
        {"schedule", {QT_TRANSLATE_NOOP("Text", "Scheduled change"), Presence}},
        {"status", {QT_TRANSLATE_NOOP("Text", "Status"), Status}},
        {"tier", {QT_TRANSLATE_NOOP("Text", "Tier")}},
        {"total", {QT_TRANSLATE_NOOP("Text", "Total"), Amount}},
        {"trial_end", {QT_TRANSLATE_NOOP("Text", "Trial ends"), Time}},
        {"user_id", {QT_TRANSLATE_NOOP("Text", "User")}},
    };
    return fields.value(name);
}

/// `Needs response`, for a word of Stripe's that Billhook has no text for.
QString spelledOut(QString word)
{
    word.replace('_', ' ');
    return word.left(1).toUpper() + word.mid(1);
}

QString yesOrNo(bool holds)
{
    return holds ? Text::tr("Yes") : Text::tr("No");
}

/// `Analyst ($19.99 a month)` in place of each id of a mirrored price.
QString withPricesNamed(const QString& text, const Catalog* catalog)
{
    QStringList parts = text.split(", ");
    for (QString& part : parts) {
        const QString id = part.section(" × ", -1);
        if (!catalog || !catalog->prices.contains(id))
            continue;
        const Price price = catalog->prices.value(id);
        const QString product = catalog->productNameOf(price);
        const QString rate = rateText(price, id);
        part.chop(id.size());
        part =
            (part == u"1 × " ? QString() : part) + (product.isEmpty() ? rate : product + " (" + rate + ')');
    }
    return parts.join(", ");
}

QString tierValueText(const Finding& finding, const QString& raw, const Catalog* catalog)
{
    const App* app = catalog ? findApp(catalog->apps, finding.appId) : nullptr;
    return app && app->tier(raw) ? app->tierName(raw) : comparedValueText("tier", raw);
}

/// For an object that only one side has: `Paid, $19.99`.
QString glanceText(const QString& glance, const Catalog* catalog)
{
    if (glance.isEmpty())
        return Text::tr("Nothing");
    QStringList parts = glance.split(", ");
    parts.first() = spelledOut(statusText(parts.first()));
    return withPricesNamed(parts.join(", "), catalog);
}

/// For a kind that compares nothing, but says what is and what should be.
QString plainSideText(const Finding& finding, QString Difference::*side, const Catalog* catalog)
{
    const auto count = static_cast<int>(finding.objects.size());
    if (side == &Difference::ours && finding.kind == FindingKind::DoubleSubscription)
        return Text::tr("%Ln subscription(s)", nullptr, count);
    if (side == &Difference::ours && finding.kind == FindingKind::DuplicateCustomer)
        return Text::tr("%Ln customer(s)", nullptr, count);
    if (side == &Difference::ours && finding.kind == FindingKind::OrderUnsure)
        return Text::tr("Several versions that could be the newest");
    if (side == &Difference::theirs && finding.kind == FindingKind::CheckoutWithoutSubscription)
        return Text::tr("A subscription");
    const QString text = valuesOf(finding).value(0).*side;
    if (finding.kind == FindingKind::UnknownPrice && side == &Difference::ours)
        return withPricesNamed(text, catalog);
    if (finding.kind == FindingKind::StaleSubscription && side == &Difference::ours)
        return comparedFieldText("current_period_end") + ": " + text;
    return text.left(1).toUpper() + text.mid(1);
}

} // namespace

QString comparedFieldText(const QString& field)
{
    const char* title = comparedField(field).title;
    return title ? Text::tr(title) : spelledOut(field);
}

bool isAmountField(const QString& field)
{
    return comparedField(field).form == ValueForm::Amount;
}

QString comparedValueText(const QString& field, const QString& raw, const ValueContext& context)
{
    const ValueForm form = comparedField(field).form;
    if (form == ValueForm::Presence)
        return yesOrNo(!raw.isEmpty());
    if (raw.isEmpty())
        return Text::tr("none");
    switch (form) {
    case ValueForm::Status:
        return spelledOut(statusText(raw));
    case ValueForm::Time: {
        const MaybeInstant at = fromIso(raw);
        return at ? minuteText(*at) : raw;
    }
    case ValueForm::Flag:
        return raw == u"true" || raw == u"false" ? yesOrNo(raw == u"true") : raw;
    case ValueForm::Amount:
        return context.currency.isEmpty() ? raw : moneyText({raw.toLongLong(), context.currency});
    case ValueForm::Prices:
        return withPricesNamed(raw, context.catalog);
    case ValueForm::Count:
        return QString::number(raw.count(',') + 1);
    default:
        return raw;
    }
}

QString sideInWords(const Finding& finding, QString Difference::*side, const ValueContext& context)
{
    if (finding.differences.isEmpty())
        return plainSideText(finding, side, context.catalog);
    const QList<Difference> values = valuesOf(finding);
    if (finding.kind == FindingKind::MissingLocally || finding.kind == FindingKind::MissingInStripe) {
        const Difference& object = values.first();
        const QString glance = glanceText(object.*side, context.catalog);
        return (object.*side).isEmpty() ? glance : object.what + ": " + glance;
    }
    QStringList parts;
    for (const Difference& value : values) {
        parts << comparedFieldText(value.what) + ": "
                     + (value.what == u"tier" ? tierValueText(finding, value.*side, context.catalog)
                                              : comparedValueText(value.what, value.*side, context));
    }
    return parts.join("; ");
}

} // namespace billhook
