#include "runtime/keyring.h"

#include "base/refused.h"
#include "runtime/threads/when_done.h"
#include "store/settings.h"

#include <QThread>

#include <future>

namespace billhook {

template <class T>
T Keyring::fromKeychain(const std::function<QFuture<T>()>& ask, const Proceed& proceed)
{
    if (QThread::currentThread() == thread())
        return awaited(ask());

    const auto answer = std::make_shared<std::promise<QFuture<T>>>();
    std::future<QFuture<T>> answered = answer->get_future();
    QMetaObject::invokeMethod(this, [this, ask, answer] {
        const QFuture<T> asked = ask();
        const auto pass = [answer, asked](const auto&...) { answer->set_value(asked); };
        whenDone(asked, this, pass, pass);
    });
    while (answered.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) {
        if (!proceed())
            throw Refused(Refused::Because::NotSetUp,
                          Text::tr("The system keychain does not answer. Is it locked?"));
    }
    QFuture<T> result = answered.get();
    result.waitForFinished();
    if constexpr (!std::is_void_v<T>)
        return result.result();
}

Keyring::Known Keyring::find(store::Database& db, const SecretName& name, const Proceed& proceed)
{
    const qint64 revision = store::secretsRevision(db);
    {
        const std::lock_guard lock(m_mutex);
        if (Known known = m_known.value(name.key); known.revision == revision && !known.fresh.hasExpired())
            return known;
    }
    const auto secret = fromKeychain<Secret>([this, name] { return readSecret(m_workspace, name); }, proceed);
    // A variable often holds a PEM's line breaks as `\n`. A keychain that is locked may be unlocked soon.
    Known known{secret, crypto::RsaKey::fromPem(secret.value.toLatin1().replace("\\n", "\n")), revision,
                secret.problem.isEmpty() ? QDeadlineTimer(QDeadlineTimer::Forever) : QDeadlineTimer(10'000)};
    const std::lock_guard lock(m_mutex);
    return m_known[name.key] = known;
}

Secret Keyring::get(store::Database& db, const SecretName& name, const Proceed& proceed)
{
    return find(db, name, proceed).secret;
}

std::optional<crypto::RsaKey> Keyring::rsaKey(store::Database& db, const SecretName& name,
                                              const Proceed& proceed)
{
    const Known known = find(db, name, proceed);
    if (!known.key && !known.secret.value.isEmpty())
        throw Refused(Refused::Because::NotSetUp,
                      Text::tr("%1 must be an RSA key of at least 2048 bits, as PEM with no passphrase.")
                          .arg(name.variable));
    return known.key;
}

void Keyring::put(store::Database& db, const SecretName& name, const QString& value, const Proceed& proceed)
{
    fromKeychain<void>([this, name, value] { return storeSecret(m_workspace, name, value); }, proceed);
    db.write([&] { store::noteSecretsChanged(db); });
}

} // namespace billhook
