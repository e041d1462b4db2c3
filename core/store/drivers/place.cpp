#include "store/drivers/place.h"

#include "base/error.h"

#include <QRegularExpression>
#include <QUrlQuery>

namespace billhook::store {
namespace {

const QStringList libpqOptions{"host", "sslmode", "sslrootcert", "sslcert", "sslkey"};

/// A path is the folder of a local socket.
bool isThisComputer(const QString& host)
{
    static const QRegularExpression local(R"(\A(|/[^,]*|localhost|::1|127(\.\d+){3})\z)");
    return host.contains(local);
}

} // namespace

QString Place::schema() const
{
    const QUrlQuery query(server);
    return query.hasQueryItem("schema") ? query.queryItemValue("schema") : "billhook";
}

QUrl postgresAddress(const QString& text)
{
    QUrl url(text.trimmed(), QUrl::StrictMode);
    if (!url.isValid() || !QStringList{"postgresql", "postgres"}.contains(url.scheme())
        || url.path().size() < 2)
        throw Error(Text::tr("The address must look like postgresql://user@host:5432/database."));
    if (url.userInfo().contains(':') || QUrlQuery(url).hasQueryItem("password"))
        throw Error(
            Text::tr("Leave the password out of the address, which is stored in the workspace. Give it "
                     "apart, and it goes to the keychain."));
    return url;
}

QUrl teamAddress(const QString& text)
{
    // Short enough for the names of its roles to stay within PostgreSQL's 63 bytes.
    static const QRegularExpression ownSchema(R"(\A(?!pg_|public\z)[a-z][a-z0-9_]{0,39}\z)");
    QUrl url = postgresAddress(text);
    for (const auto& option : QUrlQuery(url).queryItems()) {
        if (option.first != u"schema" && !libpqOptions.contains(option.first))
            throw Error(
                Text::tr("After ?, the address can set only schema, %1.").arg(libpqOptions.join(", ")));
    }
    if (!Place{.server = url}.schema().contains(ownSchema))
        throw Error(
            Text::tr("The schema must be Billhook's alone, and have a name of up to 40 small letters, "
                     "digits and _."));
    return url;
}

QMap<QString, QString> libpqSettingsFor(const Place& place)
{
    const QUrl& address = place.server;
    QMap<QString, QString> settings{
        {"host", address.host()},
        {"port", address.port() < 0 ? QString() : QString::number(address.port())},
        {"user", address.userName()},
        {"password", place.password},
        {"dbname", address.path().mid(1)},
        {"application_name", "billhook"},
        {"client_encoding", "UTF8"},
        // A connection that the network has dropped ends within half a minute.
        {"keepalives_idle", "10"},
        {"keepalives_interval", "5"},
        {"keepalives_count", "3"},
        {"tcp_user_timeout", "25000"}};
    const QUrlQuery query(address);
    for (const QString& key : libpqOptions) {
        if (const QString value = query.queryItemValue(key, QUrl::FullyDecoded); !value.isEmpty())
            settings[key] = value;
    }
    // libpq would fall back to plain text without a word.
    const QString host = settings["host"].isEmpty() ? qEnvironmentVariable("PGHOST") : settings["host"];
    if (!isThisComputer(host) && !settings.contains("sslmode") && qEnvironmentVariableIsEmpty("PGSSLMODE"))
        settings["sslmode"] = "require";
    return settings;
}

} // namespace billhook::store
