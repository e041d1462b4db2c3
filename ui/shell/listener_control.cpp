#include "ui/shell/listener_control.h"
#include "store/settings.h"
#include "sync/setup_checks.h"

namespace billhook::ui {

ListenerControl::ListenerControl(Engine& engine, const api::Log& log)
    : m_engine(engine), m_listener(engine, log)
{
    connect(&m_listener, &api::Listener::alertsChanged, this, &ListenerControl::alertsChanged);
    connect(&m_listener, &api::Listener::refused, this, [this](const QString& reason) {
        ++m_refusals;
        m_lastRefusal = reason;
        emit changed();
    });
    connect(&engine, &Engine::changed, this, &ListenerControl::learnWhetherOnlySyncing);
    // The secret comes first, so that no early delivery is refused for want of it.
    const auto start = [this](const Secret& secret) {
        adoptSecret(secret);
        restart();
    };
    whenDone(readSecret(engine.workspace(), webhookSecret), this, start,
             [start](const QString& cause) { start({.problem = cause}); });
}

Notice ListenerControl::status() const
{
    if (!m_engine.workspace().listener().enabled || m_engine.workspace().isReadOnly())
        return {Tone::Neutral, tr("Not listening")};
    if (!m_failure.isEmpty())
        return {Tone::Bad, tr("Not listening"), {m_failure}};
    if (m_port == 0)
        return {Tone::Neutral, tr("Starting the listener")};
    const QString listening = tr("Listening on 127.0.0.1:%1").arg(m_port);
    if (lacksSecret())
        return {Tone::Warning, listening, {tr("No signing secret is set, so every delivery is refused.")}};
    return {Tone::Good, listening};
}

bool ListenerControl::lacksSecret() const
{
    return m_secretSource == Secret::Source::None && (!m_onlySyncs || m_refusals > 0);
}

void ListenerControl::learnWhetherOnlySyncing()
{
    if (m_secretSource != Secret::Source::None)
        return;
    const auto ask = [now = m_engine.realClock()()](store::Database& db) {
        return onlySyncs(db, false, now);
    };
    const auto note = [this](bool isSo) {
        if (std::exchange(m_onlySyncs, isSo) != isSo)
            emit changed();
    };
    whenDone(m_engine.reader().run(ask), this, note, logAs(consoleLog(), "Looking for webhooks"));
}

void ListenerControl::apply(const ListenerSettings& settings)
{
    m_engine.workspace().saveListener(settings);
    restart();
}

void ListenerControl::saveSecret(const QString& secret, const std::function<void()>& saved,
                                 const OnFailure& failed)
{
    const auto adopt = [this, secret, saved] {
        adoptSecret({secret, secret.isEmpty() ? Secret::Source::None : Secret::Source::Keychain});
        // Tell the programs that sign with this secret that it has changed.
        m_engine.writer().run([](store::Database& db) {
            store::noteSecretsChanged(db);
            return true;
        });
        saved();
    };
    whenDone(storeSecret(m_engine.workspace(), webhookSecret, secret), this, adopt, failed);
}

void ListenerControl::adoptSecret(const Secret& secret)
{
    m_listener.setSigningSecrets(secret.value);
    m_secretSource = secret.source;
    m_keychainProblem = secret.problem;
    m_refusals = 0;
    learnWhetherOnlySyncing();
    emit changed();
}

void ListenerControl::restart()
{
    const ListenerSettings settings = m_engine.workspace().listener();
    const auto setStatus = [this](quint16 port, const QString& failure) {
        m_port = port;
        m_failure = failure;
        emit changed();
    };
    m_refusals = 0;
    m_starting.cancel();
    m_listener.stopListening();
    setStatus(0, {});
    if (settings.enabled && !m_engine.workspace().isReadOnly()) {
        m_starting.replaceWith(
            m_listener.listen({.port = settings.port}), [setStatus](quint16 port) { setStatus(port, {}); },
            [setStatus](const QString& cause) { setStatus(0, cause); });
    }
}

} // namespace billhook::ui
