#include "workbench/check/app_probe.h"

#include "base/json.h"
#include "billing/json_path.h"
#include "billing/user_rows.h"
#include "selling/tokens.h"
#include "store/app_rows.h"
#include "store/app_table.h"
#include "store/endpoint.h"

#include <QUuid>

namespace billhook::workbench {
namespace {

QString statusAddress(QString pattern, const QString& user, const QString& customer, const QString& email)
{
    return pattern.replace("{user}", QUrl::toPercentEncoding(user))
        .replace("{customer}", QUrl::toPercentEncoding(customer))
        .replace("{email}", QUrl::toPercentEncoding(email));
}

} // namespace

bool Belief::fits(const Access& access) const
{
    const bool isInArrears = access.state == State::Grace || access.state == State::Lapsed;
    return tier == access.tier
           || (isInArrears && (tier == access.subscription->tier || word.toLower() == u"grace"));
}

QString Belief::text() const
{
    if (!knowsUser)
        return Text::tr("nothing of the user");
    return word.isEmpty() ? tier : word;
}

AppProbe::AppProbe(Desk& desk, Poster& poster, const CheckOrder& order, App app)
    : m_desk(desk), m_poster(poster), m_order(order), m_app(std::move(app))
{
    if (newUserId() == order.userPattern || newUserId().size() > longestUserId)
        throw Error(Text::tr("Each trial needs a new user, so the user id must hold {uuid} or {number}, in "
                             "up to %1 characters.")
                        .arg(longestUserId));
    if (!order.createUserUrl.isEmpty())
        webAddress(order.createUserUrl);
    if (!order.statusUrl.isEmpty()) {
        const QString example = statusAddress(order.statusUrl, "u", "c", "e");
        if (example == order.statusUrl)
            throw Error(Text::tr("The status address must hold {user}, {customer} or {email}."));
        webAddress(example);
        return;
    }
    m_table = store::usersTableOf(desk.db(), m_app.id);
    if (!m_table || m_table->isCsv())
        throw Error(Text::tr("There is no way to ask %1 for a user's tier. Give a status address "
                             "(--status-url), or link its PostgreSQL or SQLite users table.")
                        .arg(m_app.name));
}

QString AppProbe::newUserId() const
{
    // Nine digits fit any integer column.
    const QString number = QString::number(QRandomGenerator::global()->bounded(100'000'000, 1'000'000'000));
    return (m_order.userPattern.isEmpty() ? "{uuid}" : QString(m_order.userPattern))
        .replace("{uuid}", QUuid::createUuid().toString(QUuid::WithoutBraces))
        .replace("{number}", number);
}

Posted AppProbe::ask(const QUrl& url, const QByteArray& body)
{
    Letter letter{.url = url, .headers = {{"accept", "application/json"}}, .body = body};
    if (!body.isEmpty())
        letter.headers["content-type"] = "application/json";
    if (const QString proof = qEnvironmentVariable(statusAuthorizationVariable).simplified();
        !proof.isEmpty())
        letter.headers["authorization"] = proof;
    Posted posted = m_poster.send(letter);
    const Transcript& answer = posted.transcript;
    if (answer.succeeded() || (answer.status == 404 && body.isEmpty()))
        return posted;

    const QString place = url.toString(QUrl::RemoveQuery);
    if (answer.status == 401 || answer.status == 403)
        throw Error(Text::tr("%1 answered %2. Set the variable %3 to the Authorization header that it wants.")
                        .arg(place, QString::number(answer.status), statusAuthorizationVariable));
    throw Error(answer.status == 0 ? place + ": " + answer.problem + '.'
                                   : Text::tr("%1 answered %2.").arg(place, QString::number(answer.status)));
}

void AppProbe::createUser(const Player& player)
{
    const QJsonObject user{{"app_id", m_app.id},
                           {"user_id", player.userId()},
                           {"email", player.email()},
                           {"stripe_customer_id", player.customerId()}};
    if (!m_order.createUserUrl.isEmpty())
        ask(webAddress(m_order.createUserUrl), compactText(user).toUtf8());
}

std::optional<QString> AppProbe::wordFromStatus(const Player& player)
{
    const Posted posted = ask(
        webAddress(statusAddress(m_order.statusUrl, player.userId(), player.customerId(), player.email())));
    if (!posted.transcript.succeeded())
        return std::nullopt;
    QJsonValue answer;
    try {
        answer = parseJsonObject("{\"all\":" + posted.reply + '}').value(u"all");
    } catch (const JsonError&) {
        throw Error(Text::tr("The status address did not answer with JSON."));
    }
    const QString path = m_order.statusPath.isEmpty() ? "tier" : m_order.statusPath;
    const QJsonValue value = valueAt(answer, path);
    if (value.isObject() || value.isArray())
        throw Error(Text::tr("In the status, %1 is no single value. Give the path to the tier.").arg(path));
    return value.isUndefined() ? std::nullopt : std::optional(value.toVariant().toString());
}

Belief AppProbe::beliefOf(const Player& player)
{
    std::optional<QString> word;
    if (!m_table)
        word = wordFromStatus(player);
    else if (const QList<UserRow> rows = m_desk.appTable(*m_table).rowsOf(player.userId()); !rows.isEmpty())
        word = rows.first().value(UserField::Tier);

    Belief belief{.word = word.value_or(QString()).trimmed().left(80), .knowsUser = word.has_value()};
    belief.tier = tierMeantBy(belief.word, m_app);
    // An app with one paid tier may keep only a flag.
    if (m_app.tiers.size() == 2 && (belief.word == u"true" || belief.word == u"false"))
        belief.tier = m_app.tiers.at(belief.word == u"true" ? 1 : 0).id;
    return belief;
}

} // namespace billhook::workbench
