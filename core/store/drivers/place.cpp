#include "store/drivers/place.h"

#include "base/error.h"

#include <QRegularExpression>
#include <QSqlDatabase>
#include <QUrlQuery>

namespace billhook::store {
namespace {

const QStringList libpqOptions{"host", "sslmode", "sslrootcert", "sslcert", "sslkey"};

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

QSqlDatabase addPostgresConnection(const QString& name, const QUrl& address, const QString& password,
                                   QStringList options)
{
    if (!QSqlDatabase::isDriverAvailable("QPSQL"))
        throw Error(Text::tr("Qt's PostgreSQL driver is not installed. On Debian it is libqt6sql6-psql."));
    QSqlDatabase connection = QSqlDatabase::addDatabase("QPSQL", name);
    connection.setHostName(address.host());
    connection.setPort(address.port());
    connection.setUserName(address.userName());
    connection.setPassword(password);
    connection.setDatabaseName(address.path().mid(1));
    options = QStringList{"connect_timeout=10", "application_name=billhook"} + options;
    const QUrlQuery query(address);
    for (const QString& key : libpqOptions) {
        QString value = query.queryItemValue(key, QUrl::FullyDecoded);
        if (!value.isEmpty())
            options << QString("%1='%2'").arg(key, value.replace('\\', "\\\\").replace('\'', "\\'"));
    }
    connection.setConnectOptions(options.join(';'));
    return connection;
}

} // namespace billhook::store
