#include "billing/words/words.h"
#include "fixes/actions/deals.h"
#include "fixes/actions/discounts.h"
#include "fixes/actions/refunds.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/earlier.h"
#include "stripe/customer_changes.h"
#include "stripe/readers.h"

// A promotion code, or a discount for one customer alone. Either comes on top of the subscription's others.
namespace billhook {
namespace {

constexpr qint64 mostDiscountMonths = 120;

/// Returns whether it takes the place of the customer's own discount.
bool showAddedCoupon(Draft& draft, const QJsonObject& coupon)
{
    const QStringList present = discountTexts(draft.db(), draft.subject.held->subscription.discountIds);
    draft.show(Text::tr("Coupon"), present.join(", "),
               (present + QStringList{couponText(coupon)}).join(", "));
    leaveSchedule(draft, IfScheduled::Refuse);
    if (!present.isEmpty()) {
        draft.effect.notes << Text::tr("It comes on top of the present discount.");
        return false;
    }
    const QJsonObject customer =
        draft.readIfAllowed(markOn(Kind::Customer, draft.subject.customer.id).read, {}).value(0);
    const bool displaces = customer[u"discount"].isObject();
    if (displaces)
        draft.effect.notes << Text::tr(
            "While it lasts, the customer's own discount does not apply to this subscription.");
    return displaces;
}

bool isOpenTo(const QJsonObject& code, const Subject& subject)
{
    return !code[u"customer"].isString() || code[u"customer"] == subject.customer.id;
}

Choices promotionCodeChoices(store::Database& db, const Subject& subject)
{
    Choices choices;
    for (const Version& version : store::everyNewest(db, Kind::PromotionCode)) {
        const auto& code = std::get<PromotionCode>(version.object);
        if (!code.active || code.code.isEmpty() || !isOpenTo(version.json, subject))
            continue;
        const std::optional<Version> coupon =
            store::findNewest(db, store::ObjectKey{code.couponId(), Kind::Coupon});
        choices << Choice{code.code, coupon ? code.code + ": " + couponText(coupon->json) : code.code};
    }
    return choices;
}

void proposePromotionCode(Draft& draft)
{
    // Neither the code nor its coupon is depended on, since any other customer who redeems it changes them.
    QList<QJsonObject> codes =
        draft.context.stripe().readAll(stripe::activePromotionCodes(draft.text("code")));
    if (codes.isEmpty())
        throw Error(Text::tr("Stripe has no active promotion code %1. It may have expired, or be used up.")
                        .arg(draft.text("code")));
    codes.removeIf([&](const QJsonObject& code) { return !isOpenTo(code, draft.subject); });
    if (codes.isEmpty())
        throw Error(Text::tr("The promotion code %1 is for another customer.").arg(draft.text("code")));
    const QJsonObject code = codes.first();
    const QString couponId = code[u"promotion"][u"coupon"].toString();
    for (const QJsonValue discount : draft.subjectJson.value(u"discounts").toArray()) {
        if (discount[u"source"][u"coupon"] == couponId)
            throw Error(Text::tr("The subscription already has this coupon."));
    }
    const std::optional<QJsonObject> coupon = draft.context.stripe().find({couponId, Kind::Coupon});
    if (!coupon)
        throw Error(Text::tr("Stripe has no coupon %1.").arg(couponId));

    draft.effect.headline = Text::tr("Apply the promotion code %1").arg(code[u"code"].toString());
    showAddedCoupon(draft, *coupon);
    proposeChange(draft, stripe::addDiscount(draft.subject.held->subscription, "promotion_code",
                                             code[u"id"].toString()));
}

QJsonObject askedCoupon(const Draft& draft)
{
    if (draft.flag("percent") == draft.flag("amount"))
        throw Error(Text::tr("Give either a percentage or an amount."));
    // The customer reads the name on their invoice, so it does not follow the operator's language.
    QJsonObject coupon{{"name", "Discount"}, {"duration", "once"}};
    if (const std::optional<qint64> percent = draft.count("percent", 100)) {
        coupon["percent_off"] = *percent;
    } else {
        coupon["amount_off"] = draft.count("amount", largestAmount).value();
        coupon["currency"] = draft.subject.currency();
    }
    if (const std::optional<qint64> months = draft.count("months", mostDiscountMonths)) {
        coupon["duration"] = "repeating";
        coupon["duration_in_months"] = *months;
    }
    return coupon;
}

/// Stripe previews no coupon that does not exist yet, so only a plain invoice's amount can be given.
void showDiscountedRenewal(Draft& draft, const QJsonObject& coupon, bool displaces)
{
    const QJsonObject json =
        draft.readIfAllowed(stripe::previewRenewal(draft.subject.id), Text::tr("No further invoice is due."))
            .value(0);
    if (json.isEmpty())
        return;
    const auto next = std::get<Invoice>(stripe::readObject(Kind::Invoice, Fields(json)));
    const Instant at = next.created.value_or(draft.at);
    const int months = coupon[u"duration_in_months"].toInt();
    if (months > 0 && toUtc(timeOfSubscription(draft)).addMonths(months) <= toUtc(at))
        throw Error(
            Text::tr("The discount would end before the next invoice, on %1. Give more months, or none.")
                .arg(dayText(at)));

    const bool isPlain = next.lines.size() == 1 && next.tax == 0 && next.amountDue == next.total
                         && !draft.subject.held->planItem->price.metered;
    if (displaces || !isPlain) {
        draft.effect.notes << Text::tr("Without it, the next invoice would be %1, on %2.")
                                  .arg(moneyText(next.money(next.amountDue)), dayText(at));
        return;
    }
    const qint64 off =
        coupon[u"amount_off"].toInteger((next.total * coupon[u"percent_off"].toInteger() + 50) / 100);
    draft.effect.amounts << Amount{Amount::Way::Charged, next.money(std::max<qint64>(next.total - off, 0)),
                                   at};
}

void proposeGivingDiscount(Draft& draft)
{
    const QJsonObject coupon = askedCoupon(draft);
    draft.effect.headline = Text::tr("Give a discount: %1").arg(couponTermsText(coupon));
    if (!mayDoAgain(draft))
        return;
    showDiscountedRenewal(draft, coupon, showAddedCoupon(draft, coupon));
    const auto step = [coupon, subscription = draft.subject.held->subscription](FixExecution& execution) {
        const QString id = couponIdOfAction(execution.entry.id);
        execution.write(stripe::createSingleCoupon(id, coupon));
        execution.write(stripe::marked(stripe::addDiscount(subscription, "coupon", id), execution.mark()));
        // Stripe sends no event when that uses the coupon up.
        execution.context.stripe().reread({id, Kind::Coupon});
    };
    draft.then(step, toJson(markOn(Kind::Subscription, draft.subject.id)));
}

} // namespace

QString couponIdOfAction(const QString& actionId)
{
    return "billhook_" + actionId;
}

QList<Fix> newDiscountFixes()
{
    using enum FixOption::Type;
    return {
        Fix{"apply-promotion-code",
            Text::tr("Apply a promotion code"),
            Text::tr("applied a promotion code"),
            Target::Subscription,
            {FixOption{"code", Text::tr("Promotion code"), OneOf, FixOption::Required, promotionCodeChoices}},
            obstacleToChange,
            proposePromotionCode},
        Fix{"give-discount",
            Text::tr("Give a discount"),
            Text::tr("gave a discount"),
            Target::Subscription,
            {FixOption{"percent", Text::tr("Percent off"), Count},
             FixOption{"amount", Text::tr("Or an amount off"), Sum},
             FixOption{"months", Text::tr("Months, if not only the next invoice"), Count}},
            obstacleToChange,
            proposeGivingDiscount,
            true}};
}

} // namespace billhook
