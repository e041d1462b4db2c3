#include "sandbox/serving/guests.h"

#include "sandbox/api_request.h"

namespace billhook::sandbox {

http::Response Guests::handle(const http::Request& request)
{
    return accountFor(request).handle(request);
}

Sandbox& Guests::accountFor(const http::Request& request)
{
    Form form;
    try {
        form = formOf(request);
    } catch (const ApiError&) {
        return m_host; // which reports the parse error
    }
    if (const QString name = form.value("sandbox[guest]"); !name.isEmpty())
        return guestNamed(name);

    for (const QString& id : m_guests.empty() ? QStringList() : request.path.split('/') + form.values()) {
        const auto has = [&](const Sandbox& account) { return account.store().find(id).has("id"); };
        const auto guest = std::ranges::find_if(m_guests, has, &std::pair<QString, Sandbox>::second);
        if (!has(m_host) && guest != m_guests.end())
            return guest->second;
    }
    // A sandbox that is served for a check alone sells nothing itself.
    const bool listsCatalog =
        request.method == "GET" && (request.path == u"/v1/prices" || request.path == u"/v1/products");
    return listsCatalog && !m_guests.empty() && m_host.store().index("price").empty()
               ? m_guests.front().second
               : m_host;
}

Sandbox& Guests::guestNamed(const QString& name)
{
    constexpr size_t mostGuests = 64;
    if (const auto known = std::ranges::find(m_guests, name, &std::pair<QString, Sandbox>::first);
        known != m_guests.end()) {
        m_guests.splice(m_guests.begin(), m_guests, known);
        return known->second;
    }
    if (m_guests.size() == mostGuests)
        m_guests.pop_back();
    // Handlers remember the ids of events, so no two guests may share a seed.
    Sandbox guest(QRandomGenerator::global()->generate(), toUnix(m_realTime()), m_realTime,
                  m_host.versions());
    guest.setBaseUrl(m_host.store().baseUrl);
    guest.onRefusal = m_host.onRefusal;
    return m_guests.emplace_front(name, std::move(guest)).second;
}

} // namespace billhook::sandbox
