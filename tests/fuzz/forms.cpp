#include "api/params.h"
#include "sandbox/api/params.h"
#include "tests/fuzz/targets.h"

#include <QUrl>

namespace billhook::fuzz {
namespace {

void readAsSandbox(const QByteArray& input)
{
    const auto form = unlessRefused([&] { return sandbox::parseForm(input); });
    if (!form)
        return;
    QByteArrayList pairs;
    for (auto field = form->begin(); field != form->end(); ++field)
        pairs << QUrl::toPercentEncoding(field.key()) + '=' + QUrl::toPercentEncoding(*field);
    require(sandbox::parseForm(pairs.join('&')) == *form, "a form that is written out reads the same");

    const sandbox::Params params(*form);
    for (const sandbox::Params& item : params["items"].list()) {
        const auto quantity = unlessRefused([&] { return item["quantity"].requiredInteger(1, 99); });
        require(!quantity || (*quantity >= 1 && *quantity <= 99), "the sandbox's numbers are in range");
        unlessRefused([&] { return item["deleted"].flag(); });
    }
    const auto metadata = unlessRefused([&] {
        sandbox::Resource resource;
        params.copyMetadata(resource);
        return resource.child("metadata").json();
    });
    require(!metadata || metadata->size() <= 50, "metadata has at most 50 keys");
}

void readApiFields(const api::Params& params)
{
    const QString text = unlessRefused([&] { return params.text("user_id", 20); }).value_or(QString());
    require(text.size() <= 20 && text.isValidUtf16() && !text.contains('\n') && !text.contains(QChar::Null),
            "text is one short line");
    const QString email = unlessRefused([&] { return params.email("email"); }).value_or(QString());
    require(email.isEmpty() || email.contains('@'), "an email address has an @");
    const qint64 quantity = unlessRefused([&] { return params.number("quantity", 1, 99, 1); }).value_or(1);
    require(quantity >= 1 && quantity <= 99, "the API's numbers are in range");
    const MaybeInstant at = unlessRefused([&] { return params.time("timestamp"); }).value_or(std::nullopt);
    require(!at || fromIso(toIso(*at)) == at, "a time that is written out reads the same");
}

void readAsApi(const http::Request& request)
{
    const auto params = unlessRefused([&] { return api::Params(request); });
    if (!params)
        return;
    readApiFields(*params);
    const auto events = unlessRefused([&] { return params->list("events", 3); });
    require(!events || events->size() <= 3, "a list is no longer than it may be");
    std::ranges::for_each(events.value_or(QList<api::Params>()), readApiFields);
}

} // namespace

/// The input is a request's body.
void fuzzForms(const QByteArray& input)
{
    readAsSandbox(input);
    http::Request request{.query = "user_id=u_1", .body = input};
    request.headers["content-type"] = "application/x-www-form-urlencoded";
    readAsApi(request);
}

} // namespace billhook::fuzz
