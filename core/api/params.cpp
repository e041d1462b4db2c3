#include "api/params.h"

#include "base/json.h"
#include "billing/sales/selling.h"
#include "selling/tokens.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QUrl>

namespace billhook::api {
namespace {

constexpr qsizetype mostFormFields = 100;

void addFormFields(QJsonObject& json, QByteArray form)
{
    if (form.count('&') >= mostFormFields)
        throw InvalidInput(Text::tr("A form or query may have %1 fields.").arg(mostFormFields));
    for (const QByteArray& field : form.replace('+', ' ').split('&')) {
        if (const qsizetype equals = field.indexOf('='); equals > 0)
            json[QUrl::fromPercentEncoding(field.left(equals))] =
                QUrl::fromPercentEncoding(field.mid(equals + 1));
    }
}

} // namespace

Params::Params(const http::Request& request)
{
    addFormFields(m_json, request.query);
    const QByteArray type = request.headers.value("content-type").toLower();
    const QByteArray body = request.body.trimmed();
    // curl calls whatever it posts a form.
    m_isForm = type.startsWith("application/x-www-form-urlencoded") && !body.startsWith('{');
    if (m_isForm)
        addFormFields(m_json, body);
    if (m_isForm || body.isEmpty())
        return;
    try {
        const QJsonObject query = std::exchange(m_json, parseJsonObject(body));
        for (auto field = query.begin(); field != query.end(); ++field) {
            if (!m_json.contains(field.key()))
                m_json[field.key()] = *field;
        }
    } catch (const JsonError& error) {
        throw InvalidInput(
            Text::tr("The body must be a JSON object or a URL-encoded form: %1.").arg(error.message()));
    }
}

QJsonValue Params::value(const char* key) const
{
    const QJsonValue found = m_json.value(QLatin1StringView(key));
    return found.isUndefined() ? QJsonValue() : found;
}

void Params::refuse(const char* key, const QString& problem) const
{
    throw InvalidInput(m_place + key + ' ' + problem + '.');
}

QString Params::text(const char* key, qsizetype longest) const
{
    static const QRegularExpression control(R"(\p{Cc})");
    // Many apps number their users.
    const QJsonValue given = value(key);
    const bool isWhole = given.isDouble() && given.toInteger(0) == given.toInteger(1);
    QString text = isWhole ? QString::number(given.toInteger()) : given.toString().trimmed();
    if (!(given.isNull() || given.isString() || isWhole) || text.size() > longest || !text.isValidUtf16()
        || text.contains(control))
        refuse(key, Text::tr("must be one line of text, of up to %1 characters").arg(longest));
    return text;
}

QString Params::requiredText(std::initializer_list<const char*> keys) const
{
    QStringList names;
    for (const char* key : keys) {
        if (QString given = text(key); !given.isEmpty())
            return given;
        names << m_place + key;
    }
    throw InvalidInput(Text::tr("%1 is missing.").arg(names.join(Text::tr(" or "))));
}

QString Params::userId() const
{
    requireExactUserId(value("user_id").toString());
    return text("user_id", longestUserId);
}

QString Params::email(const char* key) const
{
    QString given = text(key, 512);
    if (!given.isEmpty() && !looksLikeEmail(given))
        refuse(key, Text::tr("must be an email address"));
    return given;
}

qint64 Params::number(const char* key, qint64 least, qint64 most, std::optional<qint64> fallback) const
{
    if (!has(key) && fallback)
        return *fallback;
    bool isNumber = true;
    const qint64 given =
        value(key).isString() ? value(key).toString().toLongLong(&isNumber) : value(key).toInteger(least - 1);
    if (!isNumber || given < least || given > most)
        refuse(key, Text::tr("must be a whole number from %1 to %2").arg(least).arg(most));
    return given;
}

MaybeInstant Params::time(const char* key) const
{
    if (!has(key))
        return std::nullopt;
    if (!value(key).toString().contains('-'))
        return fromUnix(number(key, 0, 99'999'999'999, {}));
    const MaybeInstant at = fromIso(text(key));
    if (!at)
        refuse(key, Text::tr("must be seconds since 1970, or ISO 8601"));
    return at;
}

QList<Params> Params::list(const char* key, qsizetype longest) const
{
    const QJsonArray given = value(key).toArray();
    if ((has(key) && !value(key).isArray()) || given.size() > longest)
        refuse(key, Text::tr("must be a list of up to %1 objects").arg(longest));
    QList<Params> list;
    for (const QJsonValue element : given) {
        Params& params = list.emplace_back();
        params.m_json = element.toObject();
        params.m_place = m_place + key + QString("[%1].").arg(list.size() - 1);
    }
    return list;
}

} // namespace billhook::api
