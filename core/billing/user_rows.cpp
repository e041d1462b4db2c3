#include "billing/user_rows.h"

#include "base/error.h"

namespace billhook {
namespace {

constexpr auto graceWord = "grace";
constexpr auto pausedWord = "paused";

bool sameWord(const QString& a, const QString& b)
{
    return a.trimmed().compare(b.trimmed(), Qt::CaseInsensitive) == 0;
}

bool tierAgrees(const QString& word, const App& app, const Access& access)
{
    return tierMeantBy(word, app) == access.tier
           || (sameWord(word, graceWord) && access.state == State::Grace);
}

const QList<std::pair<QString, QString>>& yesAndNo()
{
    static const QList<std::pair<QString, QString>> words{{"true", "false"}, {"1", "0"}, {"t", "f"},
                                                          {"yes", "no"},     {"y", "n"}, {"founder", ""}};
    return words;
}

std::optional<bool> flagIn(const QString& cell)
{
    for (const auto& [yes, no] : yesAndNo()) {
        if (sameWord(cell, yes) || sameWord(cell, no))
            return sameWord(cell, yes);
    }
    return std::nullopt;
}

QString flagLike(const QString& sample, bool flag)
{
    for (const auto& [yes, no] : yesAndNo()) {
        if (!sample.isEmpty() && (sameWord(sample, yes) || sameWord(sample, no)))
            return flag ? yes : no;
    }
    return flag ? "true" : "false";
}

/// A founder who has left keeps the rate for good, so only a paying user's mark can be wrong.
bool founderDiffers(const UserRow& row, const Access& access)
{
    return row.contains(UserField::Founder) && givesAccess(access.state)
           && access.source != AccessSource::Grant && flagIn(row[UserField::Founder]) == !access.isFounder;
}

// Seconds since 1970 stay below this for three thousand years, and milliseconds passed it in 1973.
constexpr qint64 leastMilliseconds = 100'000'000'000;

QString timeLike(const QString& sample, Instant at)
{
    bool isNumber = false;
    const qint64 number = sample.toLongLong(&isNumber);
    if (isNumber)
        return QString::number(toUnix(at) * (number >= leastMilliseconds ? 1000 : 1));
    if (sample.size() == 10)
        return toIso(at).left(10);
    return sample.size() == 19 ? toIso(at).left(19).replace('T', sample.at(10)) : toIso(at);
}

bool saysTime(const QString& cell, Instant at)
{
    return cell == timeLike(cell, at) || fromIso(QString(cell).replace(' ', 'T')) == at;
}

/// The tier as the table already spells it, if it does.
QString tierWordFor(const App& app, const Access& access, const ColumnFormats& formats)
{
    QStringList fitting{access.tier, app.tierName(access.tier)};
    if (const Plan* plan = access.subscription ? app.planWithPrice(access.subscription->tierFrom) : nullptr;
        plan && givesAccess(access.state))
        fitting << plan->id << plan->name << access.subscription->tierFrom;
    if (const Plan* plan = access.lifetime ? app.plan(access.lifetime->planId) : nullptr)
        fitting << plan->id << plan->name << plan->price;
    if (access.tier == app.freeTier().id)
        fitting << "free";
    for (const QString& word : formats.tiers) {
        if (fitting.contains(word, Qt::CaseInsensitive))
            return word;
    }
    return access.tier == app.freeTier().id && formats.tiers.contains(QString()) ? QString() : access.tier;
}

std::optional<QString> tierCorrection(const QString& cell, const App& app, const Access& access,
                                      const ColumnFormats& formats)
{
    for (const QString& word : formats.tiers) {
        if ((access.state == State::Grace && sameWord(word, graceWord))
            || (access.state == State::Paused && sameWord(word, pausedWord)))
            return sameWord(cell, word) ? std::nullopt : std::optional(word);
    }
    return tierAgrees(cell, app, access) ? std::nullopt : std::optional(tierWordFor(app, access, formats));
}

} // namespace

QString tierMeantBy(const QString& word, const App& app)
{
    for (const Tier& tier : app.tiers) {
        if (sameWord(word, tier.id) || sameWord(word, tier.name))
            return tier.id;
    }
    for (const Plan& plan : app.plans) {
        if (sameWord(word, plan.id) || sameWord(word, plan.name) || plan.prices().contains(word.trimmed()))
            return plan.tier;
    }
    const bool givesNothing =
        word.trimmed().isEmpty() || sameWord(word, "free") || sameWord(word, pausedWord);
    return givesNothing ? app.freeTier().id : QString();
}

bool isTierWord(const QString& word, const App& app)
{
    return !tierMeantBy(word, app).isEmpty() || sameWord(word, graceWord);
}

QList<Difference> differencesIn(const UserRow& row, const App& app, const Access& access)
{
    QList<Difference> differences;
    if (!tierAgrees(row[UserField::Tier], app, access))
        differences << Difference{nameOf(UserField::Tier), access.tier,
                                  row[UserField::Tier].trimmed().toLower()};
    if (founderDiffers(row, access))
        differences << Difference{nameOf(UserField::Founder), flagLike({}, access.isFounder),
                                  flagLike({}, !access.isFounder)};
    return differences;
}

bool givesMore(const UserRow& row, const App& app, const Access& access)
{
    const QString& word = row[UserField::Tier];
    const QString tier = tierMeantBy(word, app);
    const bool isHigher = tier.isEmpty() || app.tierRank(tier) > app.tierRank(access.tier);
    return (!tierAgrees(word, app, access) && isHigher) || (founderDiffers(row, access) && !access.isFounder);
}

bool hasUnknownPrice(const Holdings& holdings)
{
    return holdings.paysUnknownPriceWithoutApp
           || std::ranges::any_of(holdings.subscriptions, &SubscriptionState::hasUnknownPrice);
}

std::optional<Owner> otherPayerIn(const Holdings& ofCustomer, const QString& appId, const QString& userId)
{
    QList<Owner> payers;
    for (const SubscriptionState& held : ofCustomer.subscriptions) {
        if (givesAccess(held.state) && (!held.owner.appId.isEmpty() || held.hasUnknownPrice()))
            payers << held.owner;
    }
    for (const EarlyCheckout& early : ofCustomer.checkouts) {
        if (early.checkout.isPaid())
            payers << early.owner;
    }
    for (const Purchase& purchase : ofCustomer.purchases) {
        if (purchase.givesTier())
            payers << purchase.owner;
    }
    payers.removeIf([&](const Owner& payer) {
        return !payer.appId.isEmpty() && (payer.appId != appId || payer.userId == userId);
    });
    return payers.isEmpty() ? std::nullopt : std::optional(payers.first());
}

std::optional<Finding> findingInRow(const std::optional<UserRow>& row, const App& app, const Access& access,
                                    const Holdings& holdings)
{
    Finding finding{.kind = row ? FindingKind::AppTierDiffers : FindingKind::AppUserMissing,
                    .objects = {access.customerId,
                                access.subscription ? access.subscription->subscription.id : QString()},
                    .appId = app.id,
                    .userId = access.userId,
                    .customerId = access.customerId};
    finding.objects.removeAll(QString());
    if (row && !(hasUnknownPrice(holdings) && givesMore(*row, app, access)))
        finding.differences = differencesIn(*row, app, access);
    if (!row && givesAccess(access.state) && access.source != AccessSource::Grant)
        finding.differences << Difference{nameOf(UserField::Tier), access.tier,
                                          QT_TRANSLATE_NOOP("Text", "no row")};
    return finding.differences.isEmpty() ? std::nullopt : std::optional(finding);
}

UserRow correctionsTo(const UserRow& row, const App& app, const Access& access, const ColumnFormats& formats)
{
    UserRow cells;
    const auto put = [&](UserField field, const QString& text) {
        if (row.contains(field) && row[field] != text)
            cells[field] = text;
    };
    const auto sampleOf = [&](UserField field) {
        const bool saysNothing = row[field].isEmpty() || (field != UserField::Founder && row[field] == u"0");
        return saysNothing ? formats.samples[field] : row[field];
    };
    const auto putTime = [&](UserField field, MaybeInstant at) {
        if (!at || !saysTime(row[field], *at))
            put(field, at ? timeLike(sampleOf(field), *at) : QString());
    };

    if (const auto word = tierCorrection(row[UserField::Tier], app, access, formats))
        put(UserField::Tier, *word);
    if (founderDiffers(row, access))
        put(UserField::Founder, flagLike(sampleOf(UserField::Founder), access.isFounder));
    putTime(UserField::GraceEnd, access.graceUntil());
    // An id in the row would confirm a match that only an email has made.
    if (access.subscription && givesAccess(access.state)
        && access.subscription->owner.basis != OwnerBasis::Email) {
        put(UserField::Customer, access.customerId);
        put(UserField::Subscription, access.subscription->subscription.id);
    }
    // An app that goes by the date must not end a grant early.
    if (const MaybeInstant end = access.grant ? access.endsAt() : access.periodEnd();
        end && givesAccess(access.state))
        putTime(UserField::PeriodEnd, end);
    else if (access.lifetime)
        putTime(UserField::PeriodEnd, std::nullopt);
    return cells;
}

} // namespace billhook
