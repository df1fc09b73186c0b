package org.fdistudio.lang.ide.server;

import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.services.LanguageServer;

/** Lets a message through only when the protocol allows it, and words the refusals. */
final class LifeCycle {
  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private Phase phase = Phase.NEW;
  private MessageConsumer toClient;

  /** Takes each of the two directions of a connection. */
  MessageConsumer guard(MessageConsumer consumer) {
    if (consumer instanceof RemoteEndpoint) {
      return message -> receive(message, consumer::consume);
    }
    toClient = consumer;
    return consumer;
  }

  private void receive(Message message, Consumer<Message> server) {
    if (message instanceof RequestMessage request) {
      receive(request, server);
    } else if (!(message instanceof NotificationMessage notice)
        || phase == Phase.SERVING
        || notice.getMethod().equals("exit")) {
      server.accept(message);
    }
  }

  private void receive(RequestMessage request, Consumer<Message> server) {
    String method = request.getMethod();
    if (phase == Phase.SHUT_DOWN) {
      refuse(request, ResponseErrorCode.InvalidRequest, "the server has been shut down");
    } else if (phase == Phase.NEW && !method.equals("initialize")) {
      refuse(request, ResponseErrorCode.ServerNotInitialized, "initialize must come first");
    } else if (phase == Phase.SERVING && method.equals("initialize")) {
      refuse(request, ResponseErrorCode.InvalidRequest, "the server is initialized already");
    } else if (method.startsWith("$/")) {
      refuse(request, ResponseErrorCode.MethodNotFound, "the server does not offer " + method);
    } else {
      phase = method.equals("shutdown") ? Phase.SHUT_DOWN : Phase.SERVING;
      server.accept(request);
    }
  }

  private void refuse(RequestMessage request, ResponseErrorCode code, String reason) {
    var response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(new ResponseError(code, reason, null));
    toClient.consume(response);
  }

  /** Returns the answer to a request that failed, without a stack trace. */
  static ResponseError failure(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null && !(cause instanceof ResponseErrorException)) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    // The library's interfaces throw this for each method that is not overridden.
    StackTraceElement[] trace = cause.getStackTrace();
    boolean notOffered =
        cause instanceof UnsupportedOperationException
            && trace.length > 0
            && trace[0].getClassName().startsWith(LanguageServer.class.getPackageName());
    return notOffered
        ? new ResponseError(
            ResponseErrorCode.MethodNotFound, "the server does not offer this", null)
        : new ResponseError(ResponseErrorCode.InternalError, cause.toString(), null);
  }
}
