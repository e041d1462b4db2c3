#include "ui/shell/copy_link.h"

#include "queries/links.h"

#include <QApplication>
#include <QClipboard>

namespace billhook::ui {

void copyLink(Session& session, const QString& id)
{
    whenDone(
        session.engine().reader().run([id](store::Database& db) { return linkTo(db, id); }), &session,
        [&session](const QString& link) {
            QApplication::clipboard()->setText(link);
            emit session.noticeWanted({Tone::Good, Text::tr("Link copied")});
        },
        [&session](const QString& cause) {
            emit session.noticeWanted({Tone::Bad, Text::tr("Nothing was copied"), {cause}});
        });
}

} // namespace billhook::ui
