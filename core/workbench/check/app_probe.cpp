#include "workbench/check/app_probe.h"

#include "base/json.h"
#include "billing/user_rows.h"
#include "billing/versions/json_path.h"
#include "selling/tokens.h"
#include "store/app_rows.h"
#include "store/app_table/app_table.h"
#include "store/deliveries/endpoint.h"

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

bool ReportedTier::fits(const Access& access) const
{
    const bool isInArrears = access.state == State::Grace || access.state == State::Lapsed;
    return tier == access.tier
           || (isInArrears && (tier == access.subscription->tier || word.toLower() == u"grace"));
}

QString ReportedTier::text() const
{
    if (!knowsUser)
        return Text::tr("nothing of the user");
    return word.isEmpty() ? tier : word;
}

AppProbe::AppProbe(JobContext& context, HttpSender& sender, const CheckOptions& options, App app)
    : m_context(context), m_sender(sender), m_options(options), m_app(std::move(app))
{
    if (newUserId() == options.userPattern || newUserId().size() > longestUserId)
        throw Error(Text::tr("Each trial needs a new user, so the user id must hold {uuid} or {number}, in "
                             "up to %1 characters.")
                        .arg(longestUserId));
    if (!options.createUserUrl.isEmpty())
        webAddress(options.createUserUrl);
    if (!options.statusUrl.isEmpty()) {
        const QString example = statusAddress(options.statusUrl, "u", "c", "e");
        if (example == options.statusUrl)
            throw Error(Text::tr("The status address must hold {user}, {customer} or {email}."));
        webAddress(example);
        return;
    }
    m_table = store::usersTableOf(context.db(), m_app.id);
    if (!m_table || m_table->isCsv())
        throw Error(Text::tr("There is no way to ask %1 for a user's tier. Give a status address "
                             "(--status-url), or link its PostgreSQL or SQLite users table.")
                        .arg(m_app.name));
}

QString AppProbe::newUserId() const
{
    // Nine digits fit any integer column.
    const QString number = QString::number(QRandomGenerator::global()->bounded(100'000'000, 1'000'000'000));
    return (m_options.userPattern.isEmpty() ? "{uuid}" : QString(m_options.userPattern))
        .replace("{uuid}", QUuid::createUuid().toString(QUuid::WithoutBraces))
        .replace("{number}", number);
}

SendResult AppProbe::ask(const QUrl& url, const QByteArray& body)
{
    OutgoingRequest request{.url = url, .headers = {{"accept", "application/json"}}, .body = body};
    if (!body.isEmpty())
        request.headers["content-type"] = "application/json";
    if (const QString proof = qEnvironmentVariable(statusAuthorizationVariable).simplified();
        !proof.isEmpty())
        request.headers["authorization"] = proof;
    SendResult sent = m_sender.send(request);
    const DeliveryAttempt& answer = sent.attempt;
    if (answer.succeeded() || (answer.status == 404 && body.isEmpty()))
        return sent;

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
    if (!m_options.createUserUrl.isEmpty())
        ask(webAddress(m_options.createUserUrl), compactText(user).toUtf8());
}

std::optional<QString> AppProbe::wordFromStatus(const Player& player)
{
    const SendResult sent = ask(
        webAddress(statusAddress(m_options.statusUrl, player.userId(), player.customerId(), player.email())));
    if (!sent.attempt.succeeded())
        return std::nullopt;
    QJsonValue answer;
    try {
        answer = parseJsonObject("{\"all\":" + sent.reply + '}').value(u"all");
    } catch (const JsonError&) {
        throw Error(Text::tr("The status address did not answer with JSON."));
    }
    const QString path = m_options.statusPath.isEmpty() ? "tier" : m_options.statusPath;
    const QJsonValue value = valueAt(answer, path);
    if (value.isObject() || value.isArray())
        throw Error(
            Text::tr("In the status, %1 is not a single value. Give the path to the tier.").arg(path));
    return value.isUndefined() ? std::nullopt : std::optional(value.toVariant().toString());
}

ReportedTier AppProbe::reportedTierOf(const Player& player)
{
    std::optional<QString> word;
    if (!m_table)
        word = wordFromStatus(player);
    else if (const QList<UserRow> rows = m_context.appTable(*m_table).rowsOf(player.userId());
             !rows.isEmpty())
        word = rows.first().value(UserField::Tier);

    ReportedTier reported{.word = word.value_or(QString()).trimmed().left(80), .knowsUser = word.has_value()};
    reported.tier = tierMeantBy(reported.word, m_app);
    // An app with one paid tier may keep only a flag.
    if (m_app.tiers.size() == 2 && (reported.word == u"true" || reported.word == u"false"))
        reported.tier = m_app.tiers.at(reported.word == u"true" ? 1 : 0).id;
    return reported;
}

} // namespace billhook::workbench
