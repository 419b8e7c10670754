import { found, page, Reply, validate } from '../replies.js';

const REACTIONS = ['+1', '-1', 'laugh', 'confused', 'heart', 'hooray', 'rocket', 'eyes'];

export function validateBody(body) {
  validate(body?.trim(), 'Body cannot be blank');
  validate(body.length <= 65_536, 'Body is too long (maximum is 65536 characters)');
}

function findComment({ repo, params }) {
  const isWanted = ({ id }) => id === Number(params.id);
  const pull = found(repo.pulls.find(({ comments }) => comments.some(isWanted)));
  return { pull, comment: pull.comments.find(isWanted) };
}

export const commentRoutes = {
  'GET ~/issues/comments/:id': (request) => findComment(request).comment,

  'GET ~/issues/:number/comments': (request) => page(request, request.pull.comments),

  'POST ~/issues/:number/comments': ({ repo, pull, actor, body: { body } }) => {
    if (pull.locked)
      throw new Reply(403, { message: 'Unable to create comment because issue is locked.' });
    validateBody(body);
    return new Reply(201, repo.comment(pull, actor.login, body));
  },

  'PATCH ~/issues/comments/:id': (request) => {
    validateBody(request.body.body);
    return request.repo.editComment(findComment(request).comment, request.body.body);
  },

  'DELETE ~/issues/comments/:id': (request) => {
    const { pull, comment } = findComment(request);
    pull.comments.splice(pull.comments.indexOf(comment), 1);
    return new Reply(204);
  },

  'POST ~/issues/comments/:id/reactions': (request) => {
    const { content } = request.body;
    validate(REACTIONS.includes(content), 'bad reaction');
    const { reacted } = findComment(request).comment;
    if (reacted.includes(content)) return { content };
    reacted.push(content);
    return new Reply(201, { content });
  },
};
