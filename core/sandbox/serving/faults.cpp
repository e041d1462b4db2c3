#include "sandbox/serving/faults.h"

#include <QRegularExpression>

namespace billhook::sandbox {

Resource takeFault(ObjectStore& store, const http::Request& request)
{
    // The hosted pages and the sandbox's own routes always work, so that a test can steer.
    if (!request.path.startsWith(u"/v") || request.path.startsWith(u"/v1/sandbox/"))
        return {};
    for (Resource fault : store.all(faultKind)) {
        const QRegularExpression path(QRegularExpression::anchoredPattern(
            QRegularExpression::escape(fault.text("path")).replace("\\*", ".*")));
        if (!request.path.contains(path) || fault["method"].toString(request.method) != request.method)
            continue;
        fault.add("times", -1);
        return store.put(fault.set("deleted", fault.number("times") == 0));
    }
    return {};
}

} // namespace billhook::sandbox
