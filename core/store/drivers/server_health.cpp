#include "store/drivers/server_health.h"

#include <map>

namespace billhook::store {
namespace {

using namespace std::chrono_literals;

/// A hosted server may first have to wake up.
constexpr auto firstConnectTimeout = 10s;
/// With the silence that comes before it, a request is still answered within ten seconds.
constexpr auto connectTimeout = 4s;
constexpr auto pauseAfterSilence = 2s;

} // namespace

ServerHealth& ServerHealth::of(const QString& address)
{
    static std::mutex mutex;
    static std::map<QString, ServerHealth> servers;
    const std::lock_guard lock(mutex);
    return servers[address];
}

bool ServerHealth::answers(const Connect& connect)
{
    std::unique_lock lock(m_mutex);
    if (m_isSilent && !m_nextTry.hasExpired())
        return false;
    m_nextTry = QDeadlineTimer(QDeadlineTimer::Forever);
    const std::chrono::seconds timeout = m_hasAnswered ? connectTimeout : firstConnectTimeout;
    lock.unlock();

    // libpq counts whole seconds, and says only in words that the time ran out.
    const QDeadlineTimer patience(timeout - 1s);
    const bool hasAnswered = connect(timeout) || !patience.hasExpired();

    lock.lock();
    m_hasAnswered |= hasAnswered;
    m_isSilent = !hasAnswered;
    m_nextTry.setRemainingTime(pauseAfterSilence);
    return hasAnswered;
}

bool ServerHealth::isSilent() const
{
    const std::lock_guard lock(m_mutex);
    return m_isSilent;
}

} // namespace billhook::store
