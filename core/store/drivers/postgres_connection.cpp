#include "store/drivers/postgres_connection.h"

#include "store/drivers/server_health.h"

#include <libpq-fe.h>
#include <poll.h>

namespace billhook::store {
namespace {

/// A statement may take any time, so after this much silence the server is asked whether it is at work.
constexpr std::chrono::milliseconds silenceBeforeAsking(2500);
/// For an answer that was already on its way when the server called its process idle.
constexpr std::chrono::milliseconds answerInTransit(1000);

PGconn* connectWith(const QMap<QString, QString>& settings, std::chrono::seconds timeout)
{
    QByteArrayList texts{"connect_timeout", QByteArray::number(qint64(timeout.count()))};
    for (auto setting = settings.begin(); setting != settings.end(); ++setting)
        texts << setting.key().toUtf8() << setting->toUtf8();
    std::vector<const char*> keywords;
    std::vector<const char*> values;
    for (qsizetype i = 0; i < texts.size(); ++i)
        (i % 2 == 0 ? keywords : values).push_back(texts.at(i).constData());
    keywords.push_back(nullptr);
    values.push_back(nullptr);
    return PQconnectdbParams(keywords.data(), values.data(), 0);
}

[[noreturn]] void failInSilence()
{
    throw PostgresError(Text::tr("its server does not answer"));
}

ServerHealth& healthOf(const QMap<QString, QString>& settings)
{
    return ServerHealth::of(settings["host"] + ' ' + settings["port"]);
}

} // namespace

PostgresConnection::PostgresConnection(const Place& place)
    : PostgresConnection(libpqSettingsFor(place), false)
{
}

PostgresConnection::PostgresConnection(Settings settings, bool isProbe)
    : m_settings(std::move(settings)), m_isProbe(isProbe), m_handle(nullptr, PQfinish)
{
    const auto connect = [this](std::chrono::seconds timeout) {
        m_handle.reset(connectWith(m_settings, timeout));
        return PQstatus(m_handle.get()) == CONNECTION_OK;
    };
    if (!healthOf(m_settings).answers(connect))
        failInSilence();
    if (PQstatus(m_handle.get()) != CONNECTION_OK) {
        const PostgresError error(PQerrorMessage(m_handle.get()));
        if (!error.message().contains(u"SSL was required"))
            throw PostgresError(error.message());
        throw PostgresError(
            Text::tr("its server offers no TLS. To connect without, add ?sslmode=disable to the address."));
    }
    PQsetnonblocking(m_handle.get(), 1);
    PQsetNoticeProcessor(
        m_handle.get(), [](void*, const char*) {}, nullptr);
}

void PostgresConnection::watchServerProcess()
{
    m_serverProcess.emplace();
    run("SELECT pg_backend_pid()").visitRows([this](Row& row) { m_serverProcess = row.text(); });
}

PostgresResult PostgresConnection::run(const QString& sql, const Values& values)
{
    const PostgresStatement statement(sql);
    const PostgresParameters given(statement, values);
    requireSent(PQsendQueryParams(handle(), statement.text.constData(), given.count(), nullptr,
                                  given.values(), given.lengths(), given.formats(),
                                  PostgresParameters::resultsAsText));
    return lastResult();
}

void PostgresConnection::send(const QString& sql)
{
    requireSent(PQsendQuery(handle(), sql.toUtf8().constData()));
    lastResult();
}

pg_conn* PostgresConnection::handle() const
{
    if (!m_handle)
        failInSilence();
    return m_handle.get();
}

void PostgresConnection::requireSent(int isSent) const
{
    if (!isSent)
        throw PostgresError(PQerrorMessage(handle()));
}

PostgresResult PostgresConnection::nextResult()
{
    for (bool hasOutput = PQflush(handle()) > 0; hasOutput || PQisBusy(handle());
         hasOutput = PQflush(handle()) > 0) {
        if (!exchange(hasOutput, silenceBeforeAsking) && !isServerWorking()
            && !exchange(hasOutput, answerInTransit)) {
            m_handle.reset();
            failInSilence();
        }
        if (PQstatus(handle()) != CONNECTION_OK)
            break;
    }
    return PostgresResult(PQgetResult(handle()));
}

PostgresResult PostgresConnection::lastResult()
{
    PostgresResult last;
    while (PostgresResult result = nextResult()) {
        if (!last || !last.hasFailed())
            last = std::move(result);
    }
    requireSent(last ? 1 : 0);
    last.check();
    return last;
}

bool PostgresConnection::exchange(bool hasOutput, std::chrono::milliseconds timeout) const
{
    pollfd socket{PQsocket(handle()), static_cast<short>(hasOutput ? POLLIN | POLLOUT : POLLIN), 0};
    if (socket.fd >= 0 && poll(&socket, 1, static_cast<int>(timeout.count())) == 0)
        return false;
    PQconsumeInput(handle());
    return true;
}

/// TCP cannot tell, since the system goes on acknowledging for a process that is frozen.
bool PostgresConnection::isServerWorking()
{
    if (m_isProbe)
        return false;
    Settings settings = m_settings;
    settings["hostaddr"] = PQhostaddr(handle());
    std::optional<PostgresConnection> probe;
    try {
        probe = PostgresConnection(settings, true);
        if (!m_serverProcess)
            return true;
        bool isWorking = m_serverProcess->isEmpty();
        probe->run("SELECT state NOT LIKE 'idle%' FROM pg_stat_activity WHERE pid = ?", {*m_serverProcess})
            .visitRows([&](Row& row) { isWorking = row.number() != 0; });
        return isWorking;
    } catch (const PostgresError&) {
        // A refusal to connect, as for too many connections, is a sign of life.
        return !probe && !healthOf(m_settings).isSilent();
    }
}

bool PostgresConnection::isLost()
{
    // Twice, since a server that stops first says so, and only then hangs up.
    for (int read = 0; m_handle && read < 2; ++read)
        PQconsumeInput(m_handle.get());
    return PQstatus(m_handle.get()) != CONNECTION_OK;
}

} // namespace billhook::store
