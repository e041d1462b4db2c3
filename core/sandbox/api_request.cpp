#include "sandbox/api_request.h"

#include "sandbox/api/event_capture.h"
#include "sandbox/api/keys.h"
#include "sandbox/api/version_changes.h"
#include "sandbox/clock.h"
#include "sandbox/routes/routes.h"

#include <QJsonDocument>

namespace billhook::sandbox {
namespace {

http::Response jsonResponse(int status, const QJsonObject& json)
{
    return {
        status, QJsonDocument(json).toJson(QJsonDocument::Compact), {{"Content-Type", "application/json"}}};
}

} // namespace

Form formOf(const http::Request& request)
{
    const bool isJson = request.headers.value("content-type").contains("json");
    if (!request.path.startsWith(u"/v2/")) {
        if (isJson && !request.body.isEmpty())
            throw ApiError(
                "Invalid request: send the parameters as application/x-www-form-urlencoded, not JSON.");
        return parseForm(request.query + '&' + request.body);
    }
    Form form = parseJsonBody(request.body);
    form.insert(parseForm(request.query));
    return form;
}

http::Response errorResponse(const ObjectStore& store, const ApiError& error, const ApiVersion& version)
{
    Resource fields{{"type", error.type}, {"message", error.message()}};
    fields.set({{"param", textOrNull(error.param)}, {"code", textOrNull(error.code)}})
        .copy(error.failure, {"decline_code", "charge"});
    for (const Resource& object : {error.intent, store.find(error.failure.text("payment_method"))}) {
        if (object.has("id"))
            fields.set({{object.kind(), render(store, object, version)}});
    }
    return jsonResponse(error.status, {{"error", fields.json()}});
}

ApiRequest::ApiRequest(ObjectStore& store, const http::Request& request, Versions versions)
    : m_store(store), m_path(request.path), m_versions(std::move(versions))
{
    requireKey(request);
    if (request.headers.contains("stripe-version"))
        m_versions.answers = m_asked.emplace(ApiVersion::named(request.headers["stripe-version"]));
    Call call{store, Params({}), m_path};
    m_route = matchRoute(request.method, call);
    m_ids = {call.id, call.innerId};
    const Form form = authorized(request, m_route, formOf(request));
    if (isSupported(m_route))
        checkAgainstStripe(m_route, form, m_asked);
    UpgradedForm upgraded = upgradeRequest(m_route, form, m_asked);
    m_form = std::move(upgraded.form);
    m_sentAs = std::move(upgraded.sentAs);
}

QByteArray ApiRequest::identity() const
{
    return QString(m_path + '\n' + m_form.keys().join('\n') + '\n' + m_form.values().join('\n')).toUtf8();
}

/// A request about a customer on a test clock, or about anything of theirs, runs in that clock's time.
QString ApiRequest::testClockId() const
{
    if (m_store.index(testClockKind).empty())
        return {};
    QStringList ids = m_ids;
    for (auto field = m_form.begin(); field != m_form.end(); ++field) {
        if (!field.key().contains(u"metadata") && !field.key().startsWith(u"sandbox["))
            ids << *field;
    }
    for (const QString& id : std::as_const(ids)) {
        if (const Resource named = m_store.find(id); named.has("_clock"))
            return named.text("_clock");
    }
    const QString clockId = m_form.value("test_clock");
    return m_store.find(clockId).kind() == QLatin1StringView(testClockKind) ? clockId : QString();
}

http::Response ApiRequest::run()
{
    const ObjectStore::OnClock onItsClock(m_store, testClockId());
    try {
        return runOnItsClock();
    } catch (ApiError& error) {
        error.param = m_sentAs.value(error.param, error.param);
        throw;
    }
}

http::Response ApiRequest::runOnItsClock()
{
    const ObjectStore::Mark before = m_store.mark();
    Call call{m_store, Params(m_form), m_path, m_ids.first(), m_ids.last(), m_versions.answers};
    const QStringList expansions = call.params["expand"].texts();
    const EventCapture capture(m_store, call.params["sandbox"]);
    try {
        // Events are as they were first written, whatever version asks for them.
        QJsonObject json =
            render(m_store, dispatch(m_route, call),
                   m_route.startsWith(u"GET /v1/events") ? m_versions.events : m_versions.answers);
        refuseUnread(m_route, call.params);
        for (const QString& path : expansions)
            json = expanded(m_store, json, path, m_versions.answers, !m_asked);
        if (call.isDryRun)
            m_store.rollBack(before);
        // What the request made due at once, such as the notice of a short trial's end.
        advanceClock(m_store, m_store.now());
        capture.addEventsTo(json);
        return jsonResponse(200, json);
    } catch (const ApiError& error) {
        if (error.type != u"card_error")
            throw;
        if (error.keepsChanges)
            refuseUnread(m_route, call.params);
        http::Response response = errorResponse(m_store, error, m_versions.answers);
        if (!error.keepsChanges)
            m_store.rollBack(before);
        return response;
    }
}

} // namespace billhook::sandbox
