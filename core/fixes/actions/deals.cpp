#include "fixes/actions/deals.h"

#include "billing/words/words.h"
#include "fixes/actions/discounts.h"
#include "fixes/actions/subscription_draft.h"

// Longer trials, and coupons.
namespace billhook {
namespace {

QString obstacleToTrial(const Subject& subject)
{
    return subject.held->subscription.status == u"trialing" ? QString() : Text::tr("It is not on trial.");
}

Choices aWeekMore(store::Database&, const Subject& subject)
{
    return {
        {toIso(subject.held->subscription.trialEnd.value_or(subject.now) + std::chrono::days(7)).left(10)}};
}

void proposeTrial(Draft& draft)
{
    const Instant ends = draft.subject.held->subscription.trialEnd.value_or(draft.at);
    const Instant until = draft.futureTime("until").value();
    if (until <= ends)
        throw Error(Text::tr("The trial already runs to %1.").arg(momentText(ends)));
    draft.effect.headline = Text::tr("Extend the trial to %1").arg(dayText(until));
    draft.show(Text::tr("Trial ends"), momentText(ends), momentText(until));
    leaveSchedule(draft, IfScheduled::Refuse);
    proposeChange(draft, stripe::extendTrial(draft.subject.id, until));
}

Choices couponChoices(store::Database& db, const Subject&)
{
    Choices choices;
    for (const Version& coupon : store::everyNewest(db, Kind::Coupon)) {
        if (coupon.json[u"valid"].toBool(true))
            choices << Choice{recordOf(coupon.object).id, couponText(coupon.json)};
    }
    return choices;
}

void proposeCoupon(Draft& draft)
{
    const QString id = draft.text("coupon");
    // Not depended on, since any other customer who redeems it changes it.
    const std::optional<QJsonObject> coupon = draft.context.stripe().find({id, Kind::Coupon});
    if (!coupon || !coupon->value(u"valid").toBool())
        throw Error((coupon ? Text::tr("The coupon %1 has expired, or is used up.")
                            : Text::tr("Stripe has no coupon %1."))
                        .arg(id));

    QStringList present;
    for (const QJsonValue discount : draft.subjectJson.value(u"discounts").toArray())
        present << discount[u"source"][u"coupon"].toString();
    if (present.contains(id))
        throw Error(Text::tr("The subscription already has this coupon."));
    draft.effect.headline = Text::tr("Apply the coupon %1").arg(id);
    draft.show(Text::tr("Coupon"),
               discountTexts(draft.db(), draft.subject.held->subscription.discountIds).join(", "),
               couponText(*coupon));
    leaveSchedule(draft, IfScheduled::Refuse);
    proposeChange(draft, stripe::applyCoupon(draft.subject.id, id));
    if (!present.isEmpty())
        draft.effect.notes << Text::tr("It takes the place of the present discount.");
}

} // namespace

QString couponTermsText(const QJsonObject& coupon)
{
    const QString off = coupon[u"amount_off"].isDouble()
                            ? moneyText({coupon[u"amount_off"].toInteger(), coupon[u"currency"].toString()})
                            : textLocale().toString(coupon[u"percent_off"].toDouble()) + '%';
    QString terms = coupon[u"duration"] == "once" ? Text::tr("%1 off, once") : Text::tr("%1 off, for good");
    if (coupon[u"duration"] == "repeating")
        terms = Text::tr("%1 off for %n month(s)", nullptr, coupon[u"duration_in_months"].toInt());
    return terms.arg(off);
}

QString couponText(const QJsonObject& coupon)
{
    return QString("%1 (%2)").arg(coupon[u"name"].toString(coupon[u"id"].toString()),
                                  couponTermsText(coupon));
}

QList<Fix> dealFixes()
{
    using enum FixOption::Type;
    return {Fix{"extend-trial",
                Text::tr("Extend the trial"),
                Text::tr("extended the trial"),
                Target::Subscription,
                {FixOption{"until", Text::tr("Until"), Day, FixOption::Required, aWeekMore}},
                obstacleToTrial,
                proposeTrial},
            Fix{"apply-coupon",
                Text::tr("Apply a coupon"),
                Text::tr("applied a coupon"),
                Target::Subscription,
                {FixOption{"coupon", Text::tr("Coupon"), OneOf, FixOption::Required, couponChoices}},
                obstacleToChange,
                proposeCoupon}};
}

} // namespace billhook
