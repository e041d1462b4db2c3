#include "mirror/apps/env_app.h"

#include "base/error.h"
#include "base/instant.h"
#include "billing/apps_file.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QUrl>

namespace billhook {
namespace {

constexpr qsizetype mostEnvPlans = 200;

/// The words of <PLAN> in <PLAN>_PLAN_ID. Without STRIPE in its name, the variable may be another provider's.
std::optional<QStringList> wordsBeforePlanId(const EnvVariable& variable)
{
    static const QRegularExpression form(
        R"(\A(?:(?:NEXT_|NUXT_|EXPO_)?PUBLIC_|VITE_|REACT_APP_)?(\w+_)?PLAN_ID\z)");
    static const QStringList fillers{"stripe", "payment", "payments", "subscription"};
    const auto match = form.match(variable.name);
    QStringList words = match.captured(1).toLower().split('_', Qt::SkipEmptyParts);
    if (!match.hasMatch() || (!words.contains("stripe") && !variable.value.startsWith(u"price_")))
        return std::nullopt;
    words.removeIf([](const QString& word) { return fillers.contains(word); });
    return words;
}

/// The words of <PLAN> in STRIPE_PRICE_<PLAN>, STRIPE_<PLAN>_PRICE_ID or <PLAN>_PLAN_ID, in lower case.
std::optional<QStringList> planWordsOf(const EnvVariable& variable)
{
    static const QRegularExpression form(
        R"(\A(?:NEXT_PUBLIC_)?STRIPE_(?|PRICE(?:_ID)?(?:_(\w+?))??(?:_ID)?|(\w+)_PRICE_ID)\z)");
    const auto match = form.match(variable.name);
    return match.hasMatch() ? std::optional(match.captured(1).toLower().split('_', Qt::SkipEmptyParts))
                            : wordsBeforePlanId(variable);
}

QString idFromWords(const QStringList& words)
{
    return words.isEmpty() ? "pro" : words.join('_');
}

/// Plans that differ only in how often they bill give one tier.
QString proposedTier(const QString& planId)
{
    static const QStringList intervals{"month",    "monthly", "year",   "yearly",   "annual",
                                       "annually", "week",    "weekly", "quarterly"};
    QStringList words = planId.split('_');
    words.removeIf([](const QString& word) { return intervals.contains(word); });
    return idFromWords(words);
}

QString problemWithPrice(const QString& value)
{
    static const QRegularExpression form(R"(\A(?!prod_|[srp]k_|whsec_)[\w-]{1,255}\z)");
    return value.contains(form) ? QString() : Text::tr("its value is not a price id");
}

[[noreturn]] void refuseVariable(const EnvVariable& variable, const QString& problem)
{
    throw Error(Text::tr("line %1: %2 %3").arg(QString::number(variable.line), variable.name, problem));
}

class EnvReader {
public:
    explicit EnvReader(QJsonObject app) : m_app(std::move(app))
    {
        for (const QJsonValue plan : m_app.value(u"plans").toArray())
            m_plans << plan.toObject();
    }

    void read(const QList<EnvVariable>& variables)
    {
        QList<std::pair<EnvVariable, QStringList>> founders;
        for (const EnvVariable& variable : variables) {
            std::optional<QStringList> words = planWordsOf(variable);
            if (const QString reason = reasonToSkip(variable, words.has_value()); !reason.isEmpty())
                m_skipped << SkippedVariable{variable.name, variable.line, reason};
            else if (!words)
                readSetting(variable);
            else if (words->removeAll("founder") + words->removeAll("founders") > 0)
                founders.emplace_back(variable, *words);
            else
                setPrice(planNamed(idFromWords(*words)), "price", variable.value);
        }
        // Last, because the plan that each belongs to may come after it.
        for (const auto& [variable, words] : std::as_const(founders))
            addFounderPrice(variable, words);
    }

    EnvApp finish(const QMap<QString, QString>& chosenTiers)
    {
        QStringList planIds;
        QJsonArray plans;
        QJsonArray tiers = m_app.value(u"tiers").toArray({QJsonObject{{"id", "free"}}});
        for (QJsonObject plan : std::as_const(m_plans)) {
            const QString id = planIds.emplace_back(plan.value(u"id").toString());
            const QString tier =
                chosenTiers.value(id.toLower(), plan.value(u"tier").toString(proposedTier(id)));
            if (std::none_of(tiers.cbegin(), tiers.cend(),
                             [&](const QJsonValue& t) { return t[u"id"] == tier; }))
                tiers << QJsonObject{{"id", tier}};
            plan["tier"] = tier;
            plans << plan;
        }
        for (const QString& id : chosenTiers.keys()) {
            if (!planIds.contains(id, Qt::CaseInsensitive))
                throw Error(
                    Text::tr("there is no plan \"%1\"; the plans are: %2").arg(id, planIds.join(", ")));
        }
        m_app["tiers"] = tiers;
        if (!plans.isEmpty())
            m_app["plans"] = plans;
        return {readApps({{"apps", QJsonArray{m_app}}}).first(), m_skipped};
    }

private:
    QString reasonToSkip(const EnvVariable& variable, bool isPrice)
    {
        static const QStringList settings{"FOUNDER_CODES", "FOUNDER_CODE_EXPIRY", "BASE_URL",
                                          "NEXT_PUBLIC_APP_URL", "STRIPE_BILLING_PORTAL_CONFIG_ID"};
        if (variable.name.isEmpty())
            return Text::tr("it is not NAME=value");
        if (!isPrice && !settings.contains(variable.name))
            return Text::tr("Billhook has no use for it");
        if (variable.value.isEmpty())
            return Text::tr("it is empty");
        if (variable.name == u"NEXT_PUBLIC_APP_URL" && m_hasBaseUrl)
            return Text::tr("BASE_URL gives the address");
        if (!isPrice)
            return {};
        if (m_claimedBy.contains(variable.value))
            return Text::tr("%1 has the same price").arg(m_claimedBy[variable.value]);
        if (m_claimedBy.size() == mostEnvPlans)
            refuseVariable(variable, Text::tr("is past the limit of %1 prices").arg(mostEnvPlans));
        QString problem = problemWithPrice(variable.value);
        if (problem.isEmpty())
            m_claimedBy[variable.value] = variable.name;
        return problem;
    }

    void readSetting(const EnvVariable& variable)
    {
        if (variable.value.contains("${"))
            refuseVariable(variable, Text::tr("refers to another variable; write its value out"));
        if (variable.value.contains(QChar::ReplacementCharacter))
            refuseVariable(variable, Text::tr("is not UTF-8; save the file as UTF-8"));
        QJsonObject founder = m_app.value(u"founder").toObject();
        if (variable.name == u"FOUNDER_CODES") {
            static const QRegularExpression separator(R"(\s*,\s*)");
            founder["codes"] =
                QJsonArray::fromStringList(variable.value.split(separator, Qt::SkipEmptyParts));
        } else if (variable.name == u"FOUNDER_CODE_EXPIRY") {
            // Skipping a bad date would leave the codes valid for ever.
            if (!fromIso(variable.value)
                || !QDate::fromString(variable.value.left(10), "yyyy-MM-dd").isValid())
                refuseVariable(variable, Text::tr("must be a date such as 2026-06-30"));
            founder["expires"] = variable.value.left(10);
        } else if (variable.name == u"STRIPE_BILLING_PORTAL_CONFIG_ID") {
            m_app["portal_configuration"] = variable.value;
        } else {
            const QUrl url(variable.value, QUrl::StrictMode);
            if (url.host().isEmpty() || (url.scheme() != u"https" && url.scheme() != u"http")
                || !url.userInfo().isEmpty())
                refuseVariable(variable, Text::tr("must be an address such as https://app.example"));
            m_app["base_url"] = variable.value;
            m_hasBaseUrl = variable.name == u"BASE_URL";
        }
        if (!founder.isEmpty())
            m_app["founder"] = founder;
    }

    QJsonObject& planNamed(const QString& id)
    {
        const auto known = std::ranges::find_if(m_plans, [&](const QJsonObject& plan) {
            return plan[u"id"].toString().compare(id, Qt::CaseInsensitive) == 0;
        });
        return known == m_plans.end() ? m_plans.emplace_back(QJsonObject{{"id", id}}) : *known;
    }

    /// A price that was no longer sold may be sold again.
    static void setPrice(QJsonObject& plan, const QString& key, const QString& price)
    {
        plan[key] = price;
        for (const QString list : {"other_prices", "other_founder_prices"}) {
            QStringList others = plan.take(list).toVariant().toStringList();
            others.removeAll(price);
            if (!others.isEmpty())
                plan[list] = QJsonArray::fromStringList(others);
        }
    }

    /// For the plan of that name, else the first of that tier, else the only one that has those words.
    /// As a plan of its own, anyone could buy it.
    void addFounderPrice(const EnvVariable& variable, const QStringList& words)
    {
        QStringList ids;
        for (const QJsonObject& plan : std::as_const(m_plans))
            ids << plan[u"id"].toString();
        QStringList fitting = ids;
        fitting.removeIf([&](const QString& id) {
            return std::ranges::any_of(words,
                                       [&](const QString& word) { return !id.split('_').contains(word); });
        });
        const auto ofTier = std::ranges::find(ids, words.join('_'), proposedTier);
        QString id = fitting.size() == 1 ? fitting.first() : QString();
        if (ids.contains(words.join('_')))
            id = words.join('_');
        else if (ofTier != ids.end())
            id = *ofTier;

        if (id.isEmpty() || m_founderPlans.contains(id)) {
            m_skipped << SkippedVariable{variable.name, variable.line,
                                         Text::tr("it is unclear which plan it is the founder price of")};
            return;
        }
        m_founderPlans << id;
        setPrice(planNamed(id), "founder_price", variable.value);
    }

    QJsonObject m_app;
    QList<QJsonObject> m_plans;
    QHash<QString, QString> m_claimedBy;
    QList<SkippedVariable> m_skipped;
    QStringList m_founderPlans;
    bool m_hasBaseUrl = false;
};

} // namespace

EnvApp appFromEnv(const QJsonObject& app, const QList<EnvVariable>& variables,
                  const QMap<QString, QString>& tiers)
{
    EnvReader reader(app);
    reader.read(variables);
    return reader.finish(tiers);
}

} // namespace billhook
